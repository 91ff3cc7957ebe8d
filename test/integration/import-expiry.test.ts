import { Clock } from '#application/context/clock';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { GetImportQuery } from '#application/imports/get-import';
import { StartImportCommand } from '#application/imports/start-import';
import { PruneCommand } from '#application/pruning/prune';
import { DAY_MS } from '#domain/time/durations';
import { ImportJob } from '#infrastructure/imports/import-job';
import { startApplication, valueOf } from '../support/application.js';
import { eventually } from '../support/eventually.js';

const FILE = 'ID,Name,Species,Born\n17,Mabel,cat,some day\n,Rex,dog,2020-04-25';

let app, owner;
beforeAll(async () => {
  app = await startApplication();
  owner = await app.signUp();
});
afterAll(() => app.stop());

const report = ({ id }) => owner.send(GetImportQuery, { importId: id });
const warnings = () => app.query('SELECT value FROM import_warnings');

function upload(text) {
  const fields = { accountId: owner.accountId, file: Buffer.from(text) };
  return valueOf(owner.send(StartImportCommand, fields));
}

function work() {
  return eventually(async () => {
    await app.get(RequestContext).runAs(systemCaller('job'), () => app.get(ImportJob).run());
    expect(await app.query('SELECT id FROM imports WHERE endedAt IS NULL')).toEqual([]);
  });
}

function pruneIn(days) {
  app.get(Clock).now = () => new Date(Date.now() + days * DAY_MS);
  return valueOf(app.send(PruneCommand, {}, { isSystem: true }));
}

it('drops a report 30 days after its import ends, and the same file still adds nothing', async () => {
  const [done, failed] = [await upload(FILE), await upload('Name,Breed\nTom,Manx')];
  await work();
  const waiting = await upload(FILE);

  await pruneIn(29.9);
  expect(await valueOf(report(done))).toMatchObject({ status: 'done', animalsCreated: 2 });
  expect(await valueOf(report(failed))).toMatchObject({ status: 'failed' });
  expect(await warnings()).toContainEqual({ value: 'some day' });

  await pruneIn(30.1);
  for (const ended of [done, failed]) {
    expect(await report(ended)).toMatchObject({ problem: { code: 'import.not_found' } });
  }
  expect(await warnings()).toEqual([]);

  await work();
  await pruneIn(60);
  expect(await valueOf(report(waiting))).toMatchObject({
    status: 'done',
    animalsCreated: 0,
    animalsUpdated: 0,
  });
});
