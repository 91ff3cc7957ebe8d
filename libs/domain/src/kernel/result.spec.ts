import { problem } from './problem.js';
import { found } from './result.js';

const MISSING = problem('not-found', 'bowl.not_found', 'There is no such bowl.');

describe('found', () => {
  it('fails for null', () => {
    expect(found(null, MISSING)).toEqual({ ok: false, problem: MISSING });
  });

  it.each([0, '', false])('takes %j as a value', (value) => {
    expect(found(value, MISSING)).toEqual({ ok: true, value });
  });
});
