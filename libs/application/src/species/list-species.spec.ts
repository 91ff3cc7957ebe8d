import { SPECIES } from '#domain/animals/animal-details';
import { failure } from '#domain/kernel/result';
import { PagingErrors } from '../paging/paging-errors.js';
import { ListSpeciesHandler } from './list-species.js';

const list = (query = {}) => new ListSpeciesHandler().execute(query);

describe('ListSpeciesHandler', () => {
  it('gives every species questions of its own', async () => {
    const { items, nextCursor } = (await list()).value;
    const questions = items.flatMap(({ prompts }) => prompts.map(({ question }) => question));

    expect([items.map(({ species }) => species), nextCursor]).toEqual([SPECIES, null]);
    expect(new Set(questions).size).toBe(questions.length);
    expect(questions.filter((question) => !question.endsWith('?'))).toEqual([]);
  });

  it('pages like any list', async () => {
    const cursor = (await list({ limit: 2 })).value.nextCursor;

    expect((await list({ cursor })).value.items[0].species).toBe(SPECIES[2]);
    expect(await list({ cursor: 'made-up' })).toEqual(failure(PagingErrors.badCursor));
  });
});
