// Fails if openapi.json would break a client that was built on contract/released.json.
import { readFileSync } from 'node:fs';
import { breakingChanges } from './contract-changes/breaking-changes.js';

const [released, current] = [
  process.argv[2] ?? new URL('../../contract/released.json', import.meta.url),
  process.argv[3] ?? new URL('../../openapi.json', import.meta.url),
].map((file) => JSON.parse(readFileSync(file, 'utf8')));

const changes = breakingChanges(released, current);
if (changes.length > 0) {
  console.error(['These changes would break a released client:', ...changes].join('\n  '));
  process.exit(1);
}
console.log('No change would break a released client.');
