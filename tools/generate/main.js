// Writes a use case and its spec, around a method that already exists. See docs/adding-a-feature.md.
import { existsSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { VALUE_OBJECTS } from './arguments.js';
import { command } from './command.js';
import { KEBAB_CASE, pascal } from './names.js';
import { query } from './query.js';
import { featureOf, isExported, Refusal, signatureOf, withImports } from './source.js';

const USAGE = `Usage:
  npm run generate -- command <name> <Entity.method>    as in: command postpone-visit Visit.postpone
  npm run generate -- query <name> <ReadModel.method>   as in: query get-next-visit VisitReadModel.next`;

const TEMPLATES = new Map(Object.entries({ command, query }));

// What any template may use. Only what a file does use is imported.
const IN_BOTH = ['failure', 'found', 'success', ...VALUE_OBJECTS];
const IN_SOURCE = [
  'Allowed',
  'Clock',
  'Command',
  'CommandHandler',
  'Field',
  'PageFields',
  'Query',
  'QueryHandler',
  'QueryWith',
  'type Page',
  'type Result',
];
const IN_SPEC = ['fixedClock', 'mockPort', 'NOW', 'requestOf', 'TODAY'];
const from = (specifier, ...names) => Object.fromEntries(names.map((name) => [name, specifier]));

function filesFor([kind, file = '', target = '', ...rest]) {
  const [, className, method] = /^(\w+)\.(\w+)$/.exec(target) ?? [];
  if (!TEMPLATES.has(kind) || !method || rest.length > 0) throw new Refusal(USAGE);
  if (!KEBAB_CASE.test(file))
    throw new Refusal(`"${file}" must be lower-case words with hyphens, such as postpone-visit.`);

  const [name, feature] = [pascal(file), featureOf(className)];
  const [request, handler] = [name + pascal(kind), `${name}Handler`];
  const folder = `libs/application/src/${feature}`;
  const paths = [`${folder}/${file}.ts`, `${folder}/${file}.spec.ts`];
  const taken = paths.find(existsSync) ?? [request, handler].find(isExported);
  if (taken) throw new Refusal(`${taken} already exists.`);

  const signature = signatureOf(className, method);
  const { source, spec, ports, names } = TEMPLATES.get(kind)({
    name,
    className,
    method,
    signature,
    feature,
  });
  const portTypes = ports.map((port) => `type ${port}`);
  const texts = [
    withImports(source, folder, [...IN_BOTH, ...IN_SOURCE, ...ports, ...names], {
      ...from('../fields/kinds.js', '* as is'),
    }),
    withImports(spec, folder, [...IN_BOTH, ...IN_SPEC, ...portTypes, ...names], {
      ...from('ts-mockito', 'deepEqual', 'instance', 'spy', 'verify', 'when'),
      ...from(`./${file}.js`, request, handler),
    }),
  ];
  return { feature, files: paths.map((path, n) => ({ path, text: texts[n] })) };
}

try {
  const { feature, files } = filesFor(process.argv.slice(2));
  for (const { path, text } of files) {
    writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
    console.log(`Wrote ${path}`);
  }
  console.log(`Check its policy, its fields and their examples. Name any refusal of its own in @MayFail.
Then add a route in libs/api/src/${feature}, and run "npm run build && npm run openapi".`);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
