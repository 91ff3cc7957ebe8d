import type { Type } from '@nestjs/common';
import { modulesIn, type Folder } from './modules.js';

/** Everything that the modules in a folder of the build export, in the order of their paths. */
export async function exportsIn(folder: Folder): Promise<unknown[]> {
  const modules = await modulesIn(folder);
  return [...new Set(modules.flatMap((module): unknown[] => Object.values(module)))];
}

export async function classesIn(folder: Folder): Promise<Type[]> {
  return (await exportsIn(folder)).filter((value): value is Type => typeof value === 'function');
}
