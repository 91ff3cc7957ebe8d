import { openApiDocument } from '#api/openapi/document';
import { VERSION } from '../version.js';
import { classesIn } from './discover.js';

export async function apiDocument(): Promise<object> {
  return openApiDocument(await classesIn('libs/api'), VERSION);
}
