// Writes a migration that sorts after every existing one.
import { readdirSync, writeFileSync } from 'node:fs';
import { KEBAB_CASE, pascal } from './generate/names.js';

const [name = '', ...rest] = process.argv.slice(2);
if (!KEBAB_CASE.test(name) || rest.length > 0) {
  console.error('Give one name in lower case, as in: npm run migration:new -- add-visit-cost');
  process.exit(1);
}

// A colleague's clock may have been ahead of this one.
const taken = readdirSync('migrations').map((file) => Number.parseInt(file) || 0);
const timestamp = Math.max(Date.now(), Math.max(...taken) + 1);
const file = `migrations/${timestamp}-${name}.ts`;

writeFileSync(
  file,
  `import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class ${pascal(name)}${timestamp} extends Migration {
  protected async change(schema: Schema): Promise<void> {
    // An empty migration would be recorded as applied, and never run again.
    throw new Error('${file} is not written yet.');
  }
}
`,
);
console.log(
  `Wrote ${file}. Put the change in place of its "throw", then run "npm run check:schema".`,
);
