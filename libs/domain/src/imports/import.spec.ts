import { NOW } from '#test/fakers/entities';
import { aQueuedImport, aRunningImport } from '#test/fakers/imports';
import { MAX_STALLS } from './import.js';

const PROGRESS = {
  rowsDone: 2,
  animalsCreated: 2,
  animalsUpdated: 0,
  weightsCreated: 0,
  rowsSkipped: 0,
  warningCount: 0,
};

describe('Import', () => {
  it.each([
    [{}, 0, { status: 'done', animalsCreated: 2, userId: null }],
    [{ dryRun: true }, 1, { status: 'done', phase: 'rehearsing', animalsCreated: 2 }],
    [{ strict: true }, 0, { status: 'running', phase: 'storing', rowsDone: 0 }],
    [{ strict: true }, 1, { status: 'failed', animalsCreated: 0, warningCount: 1 }],
  ])('with %j and %i warning(s) ends its first pass as %j', (options, warningCount, state) => {
    const run = aRunningImport(options);
    run.advance({ ...PROGRESS, warningCount });
    run.finishPass();
    expect(run.snapshot()).toMatchObject(state);
  });

  it('rehearses a file that names no species', () => {
    expect(aRunningImport({}, { name: 'Name' }).isRehearsing).toBe(true);
    expect(aRunningImport({ species: 'cat' }, { name: 'Name' }).isRehearsing).toBe(false);
    expect(aRunningImport({ animalId: 'a' }, {}).isRehearsing).toBe(false);
  });

  it('still counts what it has stored when it fails', () => {
    const run = aRunningImport();
    run.advance(PROGRESS);
    run.fail('Lost.');

    expect(run.snapshot()).toMatchObject({
      status: 'failed',
      animalsCreated: 2,
      startedAt: NOW,
      userId: null,
    });
  });

  it('lets only the latest worker go on, and none once it has ended', () => {
    const run = aRunningImport();
    run.claim(NOW);
    expect(() => run.hold(1, NOW)).toThrow('Another worker');
    run.finishPass();
    expect(() => run.hold(2, NOW)).toThrow('Another worker');
  });

  it('gives up after turns that got nowhere', () => {
    const run = aQueuedImport();
    for (let turn = 0; turn < MAX_STALLS; turn++) run.claim(NOW);
    run.advance(PROGRESS);
    for (let turn = 0; turn < MAX_STALLS; turn++) run.claim(NOW);
    expect(run.hasEnded).toBe(false);
    run.claim(NOW);
    expect(run.snapshot().status).toBe('failed');
  });
});
