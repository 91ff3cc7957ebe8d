// Writes openapi.json from the build. With --check, fails if the committed file differs.
import 'reflect-metadata';
import { readFileSync, writeFileSync } from 'node:fs';
import { apiDocument } from '#server/composition/api-document';

const FILE = new URL('../openapi.json', import.meta.url);
const document = `${JSON.stringify(await apiDocument(), null, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, document);
} else if (readFileSync(FILE, 'utf8') !== document) {
  console.error('openapi.json has drifted from the code. Run "npm run openapi".');
  process.exit(1);
}
