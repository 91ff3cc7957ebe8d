// Joins the project's own modules into the few files that the command runs. One by one, they take
// Node a third of the start to find and load. Packages stay as they are installed.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { filesIn, FOLDERS } from '#server/composition/modules';

const built = (name) => fileURLToPath(import.meta.resolve(`#server/${name}`));
const [ENTRY, MODULES] = ['main', 'composition/modules'].map(built);
const OUT = join(ENTRY, '../../bundle');

const MODULES_IN = `
  const folders = { ${FOLDERS.map((folder) => `'${folder}': () => import('folder:${folder}')`)} };
  export const modulesIn = async (folder) => (await folders[folder]()).modules;`;

const CLASS_HEAD = /^(?:export )?(?:let \w+ = )?class (\w+)(?: extends .*[^,])? \{$/gm;

/**
 * A bundler renames what clashes, but schemas, logs and metrics go by a class's name. esbuild's
 * `keepNames` would also name every closure, each time that one is made.
 */
function withClassNames(source) {
  return source.replace(CLASS_HEAD, (head, name) => `${head} static name = '${name}';`);
}

function listOf(folder) {
  const files = filesIn(folder);
  const imports = files.map((file, n) => `import * as m${n} from ${JSON.stringify(file)};`);
  return `${imports.join('\n')} export const modules = [${files.map((_, n) => `m${n}`)}];`;
}

/** A module goes on finding its templates and workers beside the place where it was built. */
function withOwnUrl(path) {
  const fromBundle = JSON.stringify(relative(OUT, path).replaceAll(sep, '/'));
  const source = readFileSync(path, 'utf8');
  return source.replaceAll('import.meta.url', `new URL(${fromBundle}, import.meta.url).href`);
}

function setup({ onResolve, onLoad }) {
  onResolve({ filter: /^folder:/ }, ({ path }) => ({ path: path.slice(7), namespace: 'folder' }));
  onLoad({ filter: /./, namespace: 'folder' }, ({ path }) => ({
    contents: listOf(path),
    resolveDir: dirname(ENTRY),
  }));
  onLoad({ filter: /\.js$/ }, ({ path }) => ({
    contents: path === MODULES ? MODULES_IN : withClassNames(withOwnUrl(path)),
  }));
}

await build({
  entryPoints: [ENTRY],
  outdir: OUT,
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  logLimit: 5,
  sourcemap: true,
  sourcesContent: false,
  plugins: [{ name: 'petfolio', setup }],
});
