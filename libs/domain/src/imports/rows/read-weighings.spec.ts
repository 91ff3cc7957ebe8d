import { readTable } from '#test/fakers/imports';

const weighed = ({ entries }) =>
  entries.map(({ details, weighing }) => [details.name, weighing?.measuredOn, weighing?.value]);

describe('a log with a column for each date', () => {
  it.each([
    [['Name|2024-01-31|2024-02-07']],
    [['|31.01.2024|07.02.2024']],
    [['Name|45322|45329']],
    [['Dam|Molly|Breed|Labrador', 'Name|2024-01-31|2024-02-07']],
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
    [['|2024-01-31|2024-02-07', 'Weight|4 kg|5 kg'], 'Set animalId'],
    [
      ['Name|2024-01-31', 'Bella|4 kg', '', 'Name|2024-02-29', 'Bella|5 kg'],
      'Row 4 starts a second',
    ],
  ])('asks for what %j does not say', (lines, message) => {
    expect(() => readTable(lines)).toThrow(message);
  });

  it('takes only the weights of the one animal with animalId', () => {
    const read = (...rows) =>
      readTable(['Who|2024-01-31|2024-02-07', ...rows], { animalId: 'a', weightUnit: 'kg' });

    expect(read('Weight|4|5', 'Height|25|26').weighings).toMatchObject([
      { value: 4 },
      { value: 5 },
    ]);
    expect(() => read('Bella|4|5', 'Max|6|7')).toThrow('a second animal');
  });

  it.each([
    [['Name|2024-01-31|2024-02-07', 'Bella|sick|4'], ['is not a weight']],
    [['Name|2024-01-31|2024-02-07', 'Bella|2024-02-04|4'], ['is not a weight']],
    [['Name|2024-01-31|2024-02-07', 'Day|1|8', 'Bella||4'], ['holds no weights']],
    [
      ['Name|2024-01-31|2024-02-07', 'Red|1|2', 'Bella||4', 'Red|2|3'],
      ['Several rows', 'Several rows'],
    ],
    [['Name|2024-01-31|3 Feb|2024-02-07', 'Bella||3|4'], ['no whole date']],
    [['Name|Birth weight|2024-01-31|2024-02-07', 'Bella|1||4'], ['no whole date']],
    [['Name|Date|Weight|2024-01-31', 'Bella|2024-02-07|4|3'], ['column.weight empty']],
    [['||2024-01-31|2024-02-07', '1|Bella||4'], []],
  ])('reads one weight of %j, and warns of the rest', (lines, words) => {
    const table = readTable(lines, { weightUnit: 'kg' });

    expect(weighed(table)).toEqual([['Bella', '2024-02-07', 4]]);
    expect(table.warnings).toMatchObject(
      words.map((word) => ({ message: expect.stringContaining(word) })),
    );
  });

  it.each(['9 Jan', 'Jan 2024'])('warns of weights below %s', (header) => {
    expect(readTable([`Name|${header}`, 'Bella|4']).warnings).toMatchObject([{ column: header }]);
  });

  it('reads the dated columns when column.weight is empty', () => {
    const table = readTable(['Name|Date|Weight|2024-01-31', 'Bella|2024-02-07|4 kg|3 kg'], {
      columns: { weight: '' },
    });

    expect(weighed(table)).toEqual([['Bella', '2024-01-31', 3]]);
  });

  it.each([
    [['Name|Bella|Born|2020-01-15', 'Date|Red (kg)||', '2024-01-02|4||'], ['Red']],
    [['Weights||2024-01-01|2024-01-31', 'Date|Red', '2024-01-02|4'], ['Red']],
    [
      ['Litter|Born|2024-01-01|2024-01-03', 'Date|Red|Blue|Pink', '2024-01-02|4|5|6'],
      ['Red', 'Blue', 'Pink'],
    ],
    [['Report|2024-01-01|2024-01-31', 'Hillside||', 'Name|Age|Kennel', 'Red|3|7'], ['Red']],
  ])('is not seen in the title of %j', (lines, names) => {
    expect(readTable(lines, { weightUnit: 'kg' }).details).toEqual(names.map((name) => ({ name })));
  });

  it('is not seen in a list whose rows hold two dates', () => {
    const { details } = readTable(['Name|Born|Died', 'Bella|2010-01-31|2020-01-31', 'Max|2019|']);

    expect(details).toMatchObject([{ dateOfBirth: '2010-01-31' }, { dateOfBirth: '2019' }]);
  });
});
