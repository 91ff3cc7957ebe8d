import { fakeWeighing } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { expectInvalid, expectProblem } from '../support/http.js';
import { signUp } from '../support/people.js';

let kim, animalId;
beforeAll(async () => (kim = await signUp()));
beforeEach(async () => (animalId = (await kim.addAnimal()).id));

const record = (fields) => kim.api.recordWeight({ animalId, ...fakeWeighing(fields) });
const latest = async () => (await ok(kim.api.getAnimal({ animalId }))).latestWeight;

it.each([
  [1003, 'g', 1003],
  [35, 'g', 35],
  [900, 'kg', 900_000],
  [12.5, 'lb', 5669.905],
  [0.1, 'oz', 2.835],
])('returns %d %s exactly, as JSON numbers, with %d grams', async (value, unit, grams) => {
  const made = await ok(record({ value, unit }));

  expect(made).toMatchObject({ value, unit, grams });
  expect(await ok(kim.api.getWeight({ weightId: made.id }))).toEqual(made);
  expect(await latest()).toMatchObject({ value, unit, grams });
});

it('refuses a weight with no unit', async () => {
  expectInvalid(await record({ unit: undefined }), 'unit');
});

it('goes by when a weight was measured, not by when it was entered', async () => {
  const march = await ok(record({ value: 4, unit: 'kg', measuredOn: '2025-03-10' }));
  await ok(record({ value: 8, unit: 'lb', measuredOn: '2025-01-10' }));

  expect(await latest()).toMatchObject({ id: march.id });
  expect(await ok(kim.api.getWeightTrend({ animalId }))).toMatchObject({
    series: [{ changeGrams: null }, { id: march.id, changeGrams: 371.261 }],
    changeGrams: 371.261,
    direction: 'gain',
  });
});

it('lists the newest first, and narrows the trend to both dates included', async () => {
  await ok(record({ value: 3, measuredOn: '2025-02-01', time: '18:00' }));
  await ok(record({ value: 4, measuredOn: '2025-03-01' }));
  await ok(record({ value: 2, measuredOn: '2025-02-01', time: '07:00' }));
  await ok(record({ value: 1, measuredOn: '2025-01-01' }));

  const listed = await allPages(kim.api.listWeights, { animalId, limit: 1 });
  const trend = await ok(
    kim.api.getWeightTrend({ animalId, from: '2025-02-01', to: '2025-02-01' }),
  );

  expect(listed.map(({ value }) => value)).toEqual([4, 3, 2, 1]);
  expect(trend.series.map(({ value }) => value)).toEqual([2, 3]);
});

it('refuses a trend that ends before it starts', async () => {
  expectInvalid(
    await kim.api.getWeightTrend({ animalId, from: '2025-02-02', to: '2025-02-01' }),
    'to',
  );
});

it('follows a correction and a deletion', async () => {
  const { id: weightId } = await ok(record({ value: 4, unit: 'kg' }));

  await ok(kim.api.updateWeight({ weightId, unit: 'lb' }));
  expect(await latest()).toMatchObject({ value: 4, grams: 1814.369 });

  await ok(kim.api.deleteWeight({ weightId }));
  expect(await latest()).toBeNull();
  expectProblem(await kim.api.deleteWeight({ weightId }), 404, 'weight.not_found');
});

it('refuses an id that is taken, and leaves its weight alone', async () => {
  const first = await ok(record({ value: 4 }));

  expectProblem(await record({ id: first.id, value: 5 }), 409, 'resource.id_taken');
  expect(await ok(kim.api.getWeight({ weightId: first.id }))).toEqual(first);
});
