#!/usr/bin/env node
import '../dist/apps/server/bundle/main.js';
