// What the generator reads from the project: where each name is exported, and a method's signature.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** A mistake in what was asked for, which is shown without a stack. */
export class Refusal extends Error {}

const FOLDERS = ['libs/domain/src', 'libs/application/src', 'test/fakers', 'test/support'];
const EXPORT = /^export (?:abstract )?(?:class|const|function|interface|type) (\w+)/gm;

const modules = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
)
  .filter((path) => /(?<!\.spec)\.ts$/.test(path))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const homes = new Map(
  modules
    .toReversed()
    .flatMap((module) => [...module.text.matchAll(EXPORT)].map(([, name]) => [name, module])),
);

export const isExported = (name) => homes.has(name);

function homeOf(name) {
  if (!homes.has(name)) throw new Refusal(`Nothing in ${FOLDERS.join(', ')} exports ${name}.`);
  return homes.get(name);
}

export const featureOf = (name) => posix.basename(posix.dirname(homeOf(name).path));

/** The first group of the first match in any module. */
export function search(pattern) {
  return modules.map(({ text }) => pattern.exec(text)?.[1]).find(Boolean);
}

export function signatureOf(className, methodName) {
  const { path, text } = homeOf(className);
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;
  const methods = (statements.find(({ name }) => name?.text === className)?.members ?? []).filter(
    (member) => ts.isMethodDeclaration(member) && !(ts.getCombinedModifierFlags(member) & hidden),
  );
  const method = methods.find(({ name }) => name.text === methodName);
  if (!method) {
    const others = methods.map(({ name }) => name.text).join(', ') || 'none';
    throw new Refusal(`Write ${methodName}() in ${path} first. Its own methods are: ${others}.`);
  }
  return {
    returns: method.type?.getText(),
    parameters: method.parameters.map(({ name, type }) => ({
      name: name.getText(),
      type: type?.getText(),
    })),
  };
}

function specifierOf(path, folder) {
  if (path.startsWith('test/')) return `#${path.slice(0, -3)}`;
  if (path.startsWith('libs/domain/'))
    return `#domain/${path.slice('libs/domain/src/'.length, -3)}`;
  return posix
    .relative(folder, path)
    .replace(/^(?!\.)/, './')
    .replace(/\.ts$/, '.js');
}

/** Packages, then other libs, then other features, then this one. */
function orderOf(specifier) {
  return `${['#', '../', './'].findIndex((start) => specifier.startsWith(start)) + 1}${specifier}`;
}

/**
 * Puts imports above `body`, which goes in `folder`. Each of `names` is imported if the body uses
 * it: from the module that exports it, unless `others` maps it to one. "type X" imports a type.
 */
export function withImports(body, folder, names, others = {}) {
  const imports = new Map();
  for (const entry of new Set([...Object.keys(others), ...names])) {
    const name = entry.split(' ').at(-1);
    if (!new RegExp(`(?<![.\\w])${name}[.(<>,;) \\n]`).test(body)) continue;
    const specifier = others[entry] ?? specifierOf(homeOf(name).path, folder);
    imports.set(specifier, [...(imports.get(specifier) ?? []), entry]);
  }

  const lines = [...imports]
    .sort(([one], [other]) => (orderOf(one) < orderOf(other) ? -1 : 1))
    .map(([specifier, entries]) => {
      const list = entries.join(', ');
      if (list.startsWith('*')) return `import ${list} from '${specifier}';`;
      return entries.every((entry) => entry.startsWith('type '))
        ? `import type { ${list.replaceAll('type ', '')} } from '${specifier}';`
        : `import { ${list} } from '${specifier}';`;
    });
  return `${lines.join('\n')}\n${body}`;
}
