import { CapacityErrors } from '#application/resilience/capacity-errors';
import { Bulkhead } from './bulkhead.js';

describe('Bulkhead', () => {
  it('runs a few at once, lets some wait, and refuses the rest', async () => {
    const bulkhead = new Bulkhead(2, 1);
    const { promise: gate, open } = closedGate();
    const work = jest.fn(() => gate.then(() => 'done'));
    const admitted = [1, 2, 3, 4].map(() => bulkhead.run(work));

    await expect(bulkhead.run(work)).rejects.toMatchObject({ problem: CapacityErrors.busy });
    expect(work).toHaveBeenCalledTimes(2);

    open();
    expect(await Promise.all(admitted)).toEqual(Array(4).fill('done'));
  });

  it("passes on the work's own error, and frees its slot", async () => {
    const bulkhead = new Bulkhead(0.25, 0);
    await expect(bulkhead.run(() => Promise.reject(new Error('Bad.')))).rejects.toThrow('Bad.');
    expect(await bulkhead.run(() => Promise.resolve('done'))).toBe('done');
  });
});

function closedGate() {
  let open = (): void => undefined;
  const promise = new Promise<void>((resolve) => (open = resolve));
  return { promise, open };
}
