import { readTable } from '#test/fakers/imports';

const weighed = ({ entries }) =>
  entries.map(({ details, weighing }) => [details.name, weighing?.measuredOn, weighing?.value]);

describe('a log with a column for each date', () => {
  it.each([
    [['Name|2024-01-31|2024-02-07']],
    [['|31.01.2024|07.02.2024']],
    [['Name|45322|45329']],
    [['Litter of 2024||', 'Puppy|1/31/2024|2/7/2024']],
    [['Name|Weight 31 Jan 2024|7 Feb 2024 (kg)']],
    [['Name|2024-01-31|2024-02-07', '|kg|kg']],
  ])('is read below %j', (head) => {
    const table = readTable([...head, 'Bella|4|4.1', 'Max||5'], { weightUnit: 'kg' });

    expect(weighed(table)).toEqual([
      ['Bella', '2024-01-31', 4],
      ['Bella', '2024-02-07', 4.1],
      ['Max', '2024-02-07', 5],
    ]);
    expect(table.warnings).toEqual([]);
  });

  it('keeps what else a row says of its animal, and an animal that was never weighed', () => {
    const table = readTable(['Name|Species|2024-01-31', 'Bella|cat|4 kg', 'Max|dog|']);

    expect(table.details).toEqual([
      { name: 'Bella', species: 'cat' },
      { name: 'Max', species: 'dog' },
    ]);
    expect(table.columns).toMatchObject({ 'weight.2024-01-31': '2024-01-31' });
  });

  it("is one animal's with animalId", () => {
    const { entries } = readTable(['2024-01-31|2024-02-07', '4 kg|5 kg'], { animalId: 'a' });

    expect(entries).toMatchObject(
      [4, 5].map((value) => ({ identity: { value: 'a' }, weighing: { value } })),
    );
  });

  it('leaves out, with a warning, a weight below a day that has not come', () => {
    const { weighings, warnings } = readTable(['Name|2024-01-31|2999-01-31', 'Bella|4 kg|5 kg']);

    expect(weighings).toMatchObject([{ value: 4 }]);
    expect(warnings).toMatchObject([
      { row: 2, column: '2999-01-31', value: '5 kg', message: expect.stringContaining('future') },
    ]);
  });

  it.each([
    [['Name|01/02/2024|08/02/2024', 'Bella|4 kg|5 kg'], 'Set dateOrder'],
    [['Name|2024-01-31|2024-02-07', 'Bella|4|5'], 'Set weightUnit'],
    [['Who|2024-01-31|2024-02-07', 'Bella|4 kg|5 kg'], 'column.name'],
  ])('asks for what %j does not say', (lines, message) => {
    expect(() => readTable(lines)).toThrow(message);
  });

  it('is not seen in a list whose rows hold two dates', () => {
    const { details } = readTable(['Name|Born|Died', 'Bella|2010-01-31|2020-01-31', 'Max|2019|']);

    expect(details).toMatchObject([{ dateOfBirth: '2010-01-31' }, { dateOfBirth: '2019' }]);
  });
});
