/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

/** `native` matches the imports that Node loads itself, once, outside Jest's sandbox. */
function project(displayName: string, testMatch: string[], native: RegExp): Config {
  return {
    displayName,
    testMatch,
    roots: ['<rootDir>/libs', '<rootDir>/test'],
    testEnvironment: '<rootDir>/test/jest/environment.cjs',
    transform: { '\\.[jt]s$': ['<rootDir>/test/jest/transformer.cjs', { native: native.source }] },
    moduleNameMapper: {
      '^#(domain|application|infrastructure|api)/(.*)$': '<rootDir>/libs/$1/src/$2.ts',
      '^#test/(.*)$': '<rootDir>/test/$1',
      '^(\\.{1,2}/.*)\\.js$': '$1',
    },
  };
}

// Specs run on the source. Everything under test/ runs on the build.
const PACKAGES = /^[^.#]/;
const PACKAGES_AND_BUILD = /^(?!\.|#test)/;

function suite(name: string): Config {
  return project(name, [`<rootDir>/test/${name}/**/*.test.ts`], PACKAGES_AND_BUILD);
}

const SHARED_SERVER = {
  globalSetup: '<rootDir>/test/jest/start-server.mjs',
  globalTeardown: '<rootDir>/test/jest/stop-server.mjs',
};

export default {
  testTimeout: 60_000,
  maxWorkers: 2,
  // A worker with nothing left open can take over the default 500 ms to end on a busy machine.
  workerGracefulExitTimeout: 5000,
  collectCoverageFrom: ['libs/{domain,application}/src/**/*.ts'],
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: { global: { branches: 90 } },
  projects: [
    project('unit', ['<rootDir>/libs/**/*.spec.ts'], PACKAGES),
    suite('integration'),
    { ...suite('journeys'), ...SHARED_SERVER },
    suite('processes'),
    suite('faults'),
    { ...suite('browser'), ...SHARED_SERVER },
  ],
} as Config;
