import { allPages, ok } from './client.js';
import { eventually } from './eventually.js';

/** The import once it is done or has failed. */
export function ended({ api }, importId, timeoutMs) {
  return eventually(async () => {
    const report = await ok(api.getImport({ importId }));
    if (['queued', 'running'].includes(report.status)) throw new Error('It has not ended yet.');
    return report;
  }, timeoutMs);
}

/** Uploads a file into the person's account, and gives the report with its warnings. */
export async function importFile(person, file, options = {}) {
  const { api, accountId } = person;
  const { id } = await ok(api.startImport({ accountId, file: Buffer.from(file), ...options }));
  const report = await ended(person, id);
  return {
    ...report,
    warnings: await allPages(api.listImportWarnings, { importId: id, limit: 200 }),
  };
}

export function animalsOf({ api, accountId }) {
  return allPages(api.listAnimals, { accountId, limit: 200 });
}
