// Holds openapi.json to Redocly's recommended rules, with every warning an error. This is the
// engine of "redocly lint", without that command's telemetry and update check.
import { fileURLToPath } from 'node:url';
import { createConfig, formatProblems, lint } from '@redocly/openapi-core';

const ref = process.argv[2] ?? fileURLToPath(new URL('../../openapi.json', import.meta.url));
const problems = await lint({
  ref,
  config: await createConfig({ extends: ['recommended-strict'] }),
});

if (problems.length > 0) {
  formatProblems(problems, { format: 'stylish' });
  process.exit(1);
}
console.log("The document passes Redocly's recommended rules.");
