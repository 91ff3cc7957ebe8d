import { AccessErrors } from '#domain/access/access-errors';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { NOW } from '#test/fakers/entities';
import { aRunningImport, sheetOf } from '#test/fakers/imports';
import { fixedClock } from '#test/support/mocks';
import { EndImportPassCommand } from './end-import-pass.js';
import { ImportRowsCommand } from './import-rows.js';
import { BATCH_SIZE, ImportWork } from './import-work.js';
import { RenewImportCommand } from './renew-import.js';

/** Works through a list of `count` cats. The first batches are refused with `problems`. */
async function work({ count = 1, rowsDone = 0, problems = [], now = NOW }) {
  const standing = { ...aRunningImport().snapshot(), rowsDone };
  const sent = [];
  async function send(request) {
    sent.push(request);
    if (request instanceof ImportRowsCommand && problems.length > 0)
      return failure(problems.shift());
    return success(request instanceof EndImportPassCommand ? { status: 'done' } : standing);
  }
  async function* rows() {
    yield sheetOf('Name|Species', ...Array(count).fill('Miso|cat'));
  }
  const sheets = { open: async () => ({ rows, unread: [], close: async () => {} }) };
  const steps = new ImportWork(standing, { send }, sheets, fixedClock(now)).steps();
  while (!(await steps.next()).done);
  return (type) => sent.filter((request) => request instanceof type);
}

describe('ImportWork', () => {
  it('goes on after the rows that are done, in batches, still counting their equals', async () => {
    const batches = (await work({ count: BATCH_SIZE + 5, rowsDone: 3 }))(ImportRowsCommand);
    expect(batches.map(({ rows }) => rows.length)).toEqual([BATCH_SIZE, 2]);
    expect(batches[0].rows[0].entries[0].identity.value).toMatch(/-4$/);
  });

  it('tries a batch again after a clash', async () => {
    const sent = await work({ problems: [AnimalErrors.microchipTaken] });
    expect([sent(ImportRowsCommand).length, sent(EndImportPassCommand)[0].error]).toEqual([
      2,
      undefined,
    ]);
  });

  it('fails the import when its uploader is locked out, but not when the database is down', async () => {
    const sent = await work({ problems: [AccessErrors.forbidden] });
    expect(sent(EndImportPassCommand)[0].error).toContain('no longer edit');
    await expect(work({ problems: [StorageErrors.unavailable] })).rejects.toThrow('not answering');
  });

  it('renews its lease only once that is running out', async () => {
    expect((await work({}))(RenewImportCommand)).toEqual([]);
    expect((await work({ now: new Date(Number(NOW) + 5000) }))(RenewImportCommand)).not.toEqual([]);
  });
});
