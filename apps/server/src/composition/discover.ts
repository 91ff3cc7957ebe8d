import { readdirSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { join } from 'node:path';
import type { Type } from '@nestjs/common';

const BUILD_ROOT = fileURLToPath(new URL('../../../../', import.meta.url));

/** Everything that the modules in a folder of the build export, in the order of their paths. */
export async function exportsIn(folder: string): Promise<unknown[]> {
  const root = join(BUILD_ROOT, folder);
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .sort();
  const modules = await Promise.all(
    files.map((file) => import(pathToFileURL(join(root, file)).href) as Promise<object>),
  );
  return [...new Set(modules.flatMap((module): unknown[] => Object.values(module)))];
}

export async function classesIn(folder: string): Promise<Type[]> {
  return (await exportsIn(folder)).filter((value): value is Type => typeof value === 'function');
}
