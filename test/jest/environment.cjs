const { createRequire } = require('node:module');
const { TestEnvironment } = require('jest-environment-node');

require('reflect-metadata');

/**
 * Jest loads every import again for each test file, and Nest alone takes most of a second. Here
 * packages are loaded by Node, once for each worker. The transformer sends imports this way.
 */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    // Shared, so that decorators' metadata, `instanceof` and equality hold across the boundary.
    Object.assign(this.global, { Reflect, Error, Date, nativeRequire: createRequire(__filename) });
  }
};
