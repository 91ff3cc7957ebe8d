import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const BUILD_ROOT = fileURLToPath(new URL('../../../../', import.meta.url));

export const FOLDERS = [
  'libs/application',
  'libs/infrastructure',
  'libs/api',
  'migrations',
] as const;
export type Folder = (typeof FOLDERS)[number];

export function filesIn(folder: Folder): string[] {
  return readdirSync(join(BUILD_ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .sort()
    .map((file) => join(BUILD_ROOT, folder, file));
}

/** In the bundle that the command runs, this is replaced by the list that it gave at build time. */
export function modulesIn(folder: Folder): Promise<object[]> {
  return Promise.all(
    filesIn(folder).map((file) => import(pathToFileURL(file).href) as Promise<object>),
  );
}
