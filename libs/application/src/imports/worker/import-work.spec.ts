import { AccessErrors } from '#domain/access/access-errors';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { ImportErrors } from '#domain/imports/import-errors';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { NOW } from '#test/fakers/entities';
import { aRunningImport, sheetOf } from '#test/fakers/imports';
import { fixedClock } from '#test/support/mocks';
import { BeginImportCommand } from './begin-import.js';
import { DropImportDraftsCommand } from './drop-import-drafts.js';
import { EndImportPassCommand } from './end-import-pass.js';
import { ImportRowsCommand } from './import-rows.js';
import { BATCH_SIZE, ImportWork } from './import-work.js';
import { ReadUploadQuery } from './read-upload.js';
import { RenewImportCommand } from './renew-import.js';

class Closed {}

/** Works through a list of `count` cats. The first batches are refused with `problems`. */
async function work({ count = 1, problems = [], now = NOW, ...state }) {
  const standing = { ...aRunningImport().snapshot(), ...state };
  const [parts, drafts] = [
    ['Name|Species\n', 'Miso|cat\n'.repeat(count)],
    [true, true],
  ];
  const sent = [];
  async function send(request) {
    sent.push(request);
    if (request instanceof ImportRowsCommand && problems.length > 0)
      return failure(problems.shift());
    if (request instanceof ReadUploadQuery) return success(parts[request.part] ?? null);
    if (request instanceof DropImportDraftsCommand) return success(drafts.pop() ?? false);
    return success(request instanceof EndImportPassCommand ? { status: 'done' } : standing);
  }
  async function open(upload) {
    let text = '';
    for await (const part of upload()) text += part;
    async function* rows() {
      yield sheetOf(...text.split('\n'));
    }
    return { rows, unread: [], close: async () => void sent.push(new Closed()) };
  }
  const steps = new ImportWork(standing, { send }, { open }, fixedClock(now)).steps();
  while (!(await steps.next()).done);
  return (type) => sent.filter((request) => request instanceof type);
}

describe('ImportWork', () => {
  it('reports its survey under its turn, unless an earlier turn has, and closes the sheet', async () => {
    const sent = await work({ id: 'run', phase: 'surveying', count: 2 });

    expect(sent(BeginImportCommand)).toMatchObject([
      { importId: 'run', turn: 1, findings: { rowsTotal: 2 } },
    ]);
    expect(sent(Closed)).toHaveLength(1);
    expect((await work({}))(BeginImportCommand)).toEqual([]);
  });

  it('drops drafts after a rehearsal until none is left', async () => {
    expect((await work({ phase: 'rehearsing' }))(DropImportDraftsCommand)).toHaveLength(3);
  });

  it('sends no empty batch', async () => {
    expect((await work({ count: BATCH_SIZE }))(ImportRowsCommand)).toHaveLength(1);
  });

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

  it('leaves the import to a later turn after four clashes', async () => {
    await expect(
      work({ problems: Array(4).fill(AnimalErrors.microchipTaken) }),
    ).rejects.toMatchObject({ problem: AnimalErrors.microchipTaken });
  });

  it.each([
    [ImportErrors.notFound, 'no longer edit'],
    [AnimalErrors.bornInFuture, AnimalErrors.bornInFuture.message],
  ])('says why it has failed (%#)', async (problem, reason) => {
    expect((await work({ problems: [problem] }))(EndImportPassCommand)[0].error).toContain(reason);
  });

  it('renews its lease only once that is running out', async () => {
    expect((await work({}))(RenewImportCommand)).toEqual([]);
    expect((await work({ now: new Date(Number(NOW) + 5000) }))(RenewImportCommand)).not.toEqual([]);
  });
});
