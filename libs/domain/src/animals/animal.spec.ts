import { anAnimal, NOW, TODAY } from '#test/fakers/entities';
import { problemFrom, refusedFields } from '#test/support/rules';
import { AnimalErrors } from './animal-errors.js';
import { AnimalDeleted, AnimalDied, AnimalRegistered, AnimalRestored } from './animal-events.js';
import { ageOf, Animal, nameKeyOf, statusOf } from './animal.js';

describe('Animal', () => {
  it('is registered with only a reference, and the rest unknown', () => {
    const animal = Animal.register('a', 'home', { species: 'dog', reference: ' A-1 ' }, TODAY);

    expect(animal.snapshot()).toMatchObject({ name: null, reference: 'A-1', sex: 'unknown' });
    expect(animal.pullEvents()).toEqual([AnimalRegistered({ accountId: 'home', animalId: 'a' })]);
  });

  it.each([
    ['unidentified', {}, { name: null }],
    ['bornInFuture', {}, { dateOfBirth: '2026-03-15' }],
    ['bornInFuture', {}, { dateOfBirth: '2026-04' }],
    ['diedInFuture', {}, { dateOfDeath: '2026-03-15' }],
    ['diedBeforeBirth', { dateOfBirth: '2020-06' }, { dateOfDeath: '2020-05-31' }],
    ['bornAfterDeath', { dateOfDeath: '2020-05-31' }, { dateOfBirth: '2021' }],
  ])(
    'is refused as %s when %j is changed by %j, and stays as it was',
    (error, details, changes) => {
      const animal = anAnimal(details);
      const before = animal.snapshot();

      expect(problemFrom(() => animal.change(changes, TODAY))).toBe(AnimalErrors[error]);
      expect(animal.snapshot()).toEqual(before);
    },
  );

  it.each([
    { sex: 'tom' },
    { speciesDetail: ' ' },
    { temperament: 'x'.repeat(2001) },
    { nicknames: Array(21).fill('Mabs') },
  ])('checks each detail (%#)', (details) => {
    expect(refusedFields(() => anAnimal(details))).toEqual(Object.keys(details));
  });

  it('may be born and die today, and can still be changed in a zone where it is yesterday', () => {
    const animal = anAnimal({ dateOfBirth: TODAY.value, dateOfDeath: TODAY.value });

    animal.change({ breed: 'Manx' }, TODAY.plus(-1, 'day'));

    expect(animal.snapshot()).toMatchObject({ breed: 'Manx', dateOfBirth: TODAY.value });
  });

  it.each([
    [{ dateOfBirthEstimated: true }, true],
    [{}, false],
  ])('with a date of birth and %j, is estimated: %s', (details, estimated) => {
    expect(anAnimal({ dateOfBirth: '2019', ...details }).snapshot().dateOfBirthEstimated).toBe(
      estimated,
    );
  });

  it.each([
    ['Zoë', 'zoe'],
    [null, 'a-1'],
  ])('with the name %s and the reference A-1, is found by %s', (name, key) => {
    expect(nameKeyOf({ name, reference: 'A-1' })).toBe(key);
  });

  it('forgets what is cleared, and a guess goes with its date', () => {
    const animal = anAnimal({
      nicknames: ['Mabs'],
      sex: 'female',
      dateOfBirth: '2019',
      dateOfBirthEstimated: true,
    });

    animal.change({ nicknames: null, sex: null, dateOfBirth: null }, TODAY);

    expect(animal.snapshot()).toMatchObject({
      nicknames: [],
      sex: 'unknown',
      dateOfBirthEstimated: false,
    });
  });

  it('dies once, however often the date is corrected, and stops ageing', () => {
    const animal = anAnimal({ dateOfBirth: '2019-06' });
    animal.change({ breed: 'Manx' }, TODAY);
    expect(ageOf(animal.snapshot(), TODAY)).toEqual({ years: 6, months: 9 });
    expect(animal.pullEvents()).toEqual([]);

    animal.change({ dateOfDeath: '2021-06-01' }, TODAY);
    expect(animal.pullEvents()).toEqual([AnimalDied(animal.keys)]);

    animal.change({ dateOfDeath: '2021-08-01' }, TODAY);

    expect(animal.pullEvents()).toEqual([]);
    expect(statusOf(animal.snapshot())).toBe('deceased');
    expect(ageOf(animal.snapshot(), TODAY)).toEqual({ years: 2, months: 2 });
  });

  it('has no age without a date of birth', () => {
    expect(ageOf(anAnimal().snapshot(), TODAY)).toBeNull();
  });

  it('is deleted once and restored once', () => {
    const animal = anAnimal();

    animal.delete(NOW);
    animal.delete(NOW);
    expect(statusOf(animal.snapshot())).toBe('deleted');
    animal.restore();
    animal.restore();

    expect(statusOf(animal.snapshot())).toBe('living');
    expect(animal.pullEvents()).toEqual([AnimalDeleted(animal.keys), AnimalRestored(animal.keys)]);
  });
});
