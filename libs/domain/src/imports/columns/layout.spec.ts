import { readTable, sheetOf } from '#test/fakers/imports';
import { layoutOf } from './layout.js';

describe('the columns of a list', () => {
  it.each([
    [
      'Impound Number|Intake Type|Animal ID|Name|Type|Date Of Birth|Outcome Date',
      'K1|STRAY|A1|Miso|CAT|2020|2021-01-01',
      { id: 'Animal ID', name: 'Name', species: 'Type', dateOfBirth: 'Date Of Birth' },
    ],
    [
      "License Number|Owner Name|Animal's Name|Secondary Breed|Primary Breed|_id",
      'S1|Kim|Miso|Mix|Siamese|1',
      { name: "Animal's Name", breed: 'Primary Breed' },
    ],
    [
      'HALTER_ID|GESCHLECHT|Name|HUNDENAME|SexHundCd|SexHundLang|RASSE1|RASSE2|GebDatHundJahr',
      '1|w|Kim|Rex|1|männlich|Pudel|Mops|2011',
      { name: 'HUNDENAME', sex: 'SexHundLang', breed: 'RASSE1', dateOfBirth: 'GebDatHundJahr' },
    ],
    [
      'id|animalname|speciesname|identichipnumber|deceasedreason|deceaseddate',
      '1|Miso|Cat|||',
      {
        id: 'id',
        name: 'animalname',
        species: 'speciesname',
        microchip: 'identichipnumber',
        dateOfDeath: 'deceaseddate',
      },
    ],
    [
      'Name (owner)|Animal|Type|Sex upon Outcome|Chip|Tier-Nr.|Nr',
      'Kim|Miso|Stray|Spayed Female|yes|7|1',
      { id: 'Tier-Nr.', name: 'Animal', sex: 'Sex upon Outcome' },
    ],
    [
      'Name|Tier|Geb.-Datum',
      'Miso|Katze|2020',
      { name: 'Name', species: 'Tier', dateOfBirth: 'Geb.-Datum' },
    ],
    ['Name|Sex|Gender', 'Miso|2|female', { name: 'Name', sex: 'Gender' }],
    ['Name|Colour|Color', 'Miso||grey', { name: 'Name', colour: 'Color' }],
    ['Name|Breed|Main Breed', 'Miso|Mix|Manx', { name: 'Name', breed: 'Main Breed' }],
    ['Name|Outcome Colour|Colour', 'Miso|grey|black', { name: 'Name', colour: 'Colour' }],
    ['Name|Intake ID|Outcome Name', 'Miso|7|Mimi', { name: 'Name' }],
    ['Name|Hatch|Birth Date', 'Miso|2019|2020', { name: 'Name', dateOfBirth: 'Birth Date' }],
    [
      'Name (if known)|Animal Type',
      'Bunny|Quokka',
      { name: 'Name (if known)', species: 'Animal Type' },
    ],
    ['Animal #|Born DD.MM.YYYY', '7|2020', { id: 'Animal #', dateOfBirth: 'Born DD.MM.YYYY' }],
    [
      'Name|Birth Date Estimated',
      'Miso|yes',
      { name: 'Name', dateOfBirthEstimated: 'Birth Date Estimated' },
    ],
    ['Name|Intake|kg', 'Miso|2024-01-31|4', { name: 'Name' }],
    ['Name||kg', 'Miso|2024-01-31|4', { name: 'Name', measuredOn: 'B', weight: 'kg' }],
    [
      'Name|Date|Value|Time',
      'Miso|2024-01-31|4 kg|7:30',
      { name: 'Name', measuredOn: 'Date', weight: 'Value', time: 'Time' },
    ],
    ['ID|Date|Fee', '7|2024-01-31|40', { id: 'ID' }],
    ['Breed', 'Manx', { breed: 'Breed' }],
  ])('are recognised in %s', (header, row, columns) => {
    expect(readTable([header, row]).columns).toEqual(columns);
  });

  it('are found below titles, and around empty rows and columns', () => {
    const { rows, details } = readTable([
      'Animals',
      'Date:|2024-01-31',
      '',
      '|Name||Art',
      '',
      '|Miso||Katze',
      '|Name||Art',
    ]);
    expect(details).toEqual([{ name: 'Miso', species: 'cat' }]);
    expect(rows[0].number).toBe(6);
  });

  it('can be named, by header or by letter, and switched off', () => {
    const columns = { name: 'WHO', id: 'B', breed: '' };
    expect(readTable(['Who|Key|Breed', 'Miso|7|x'], { columns }).columns).toEqual({
      name: 'Who',
      id: 'Key',
    });
    expect(() => readTable(['Name', 'Miso'], { columns: { id: 'Key' } })).toThrow(
      'column.id names "Key"',
    );
  });

  it('can all be named, also beyond Z', () => {
    const lines = ['Who' + '|'.repeat(27) + 'Key', 'Miso' + '|'.repeat(27) + '7'];

    expect(readTable(lines, { columns: { name: 'Who', id: 'AB' } }).columns).toEqual({
      name: 'Who',
      id: 'Key',
    });
  });

  it('include chips, if one stands among the answers', () => {
    expect(readTable(['Name|Chip', 'Miso|yes', 'Rex|123456789']).columns.microchip).toBe('Chip');
    expect(readTable(['Name|Chip', 'Miso|yes', 'Rex|1']).columns.microchip).toBeUndefined();
  });

  it.each([
    ['Name|Name|Weight', 'Miso||'],
    ['Name|Note|Comment|Fee', 'Miso|shy|thin|40'],
    ['Name|Total weight|Weight class', 'Miso|4|thin'],
  ])('give no warning for %s', (...lines) => expect(readTable(lines).warnings).toEqual([]));

  it('warn of a second that fits as well, and of weights without dates', () => {
    const { warnings } = readTable(['Name|Name|Weight (kg)', 'Kim|Miso|4']);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('column.name'),
      expect.stringContaining('column.measuredOn'),
    ]);
  });
});

it.each([
  [['Cat|Owner', 'Kitty|Kim', 'Luna|Jo'], { columns: { name: 'Cat' } }],
  [['Puppy|Collar', 'Puppy 1|Red', 'Puppy 2|Blue'], {}],
])('takes a species for the header of %j', (lines, options) => {
  expect(layoutOf(sheetOf(...lines), options).firstRow).toBe(2);
});

it.each([
  [['Kitten|Collar', 'Kitten 1|Red'], ['name']],
  [
    ['Date|Dog|Cat', '2024-01-31|14.2 kg|4 kg'],
    ['measuredOn', 'weight.Dog', 'weight.Cat'],
  ],
])('tells by its values what a species heads in %j', (lines, fields) => {
  expect(Object.keys(readTable(lines).columns)).toEqual(fields);
});

describe('a weight log', () => {
  it('has a column for each animal, whatever they are called', () => {
    const { columns } = readTable([
      '|Chip|Weight Bella (g)|Late KG|Total|Notes|Age|Mood',
      '2024-01-31|4 kg|900||4.9|ok|3|calm',
    ]);
    expect(Object.keys(columns).sort()).toEqual([
      'measuredOn',
      'note',
      'weight.Bella',
      'weight.Chip',
      'weight.Late',
    ]);
  });

  it.each([
    ['Bella (in kg)', 'Bella'],
    ['Bella (the elder)', 'Bella (the elder)'],
    ['Kenny G', 'Kenny G'],
  ])('takes the column %s for %s', (header, name) => {
    expect(readTable([`Date|${header}`, '2024-01-31|4 kg']).details).toEqual([{ name }]);
  });

  it('has its header just above its first weighing, when no word is known', () => {
    const { details } = readTable(['Our|two', 'Wann|Bella|Max', '|kg|(kg)', '2024-01-31|4|5']);

    expect(details).toEqual([{ name: 'Bella' }, { name: 'Max' }]);
  });

  it('may stand below a title that spaces have split', () => {
    const sheet = sheetOf('Weights|of|Miso', '2024-01-31|4').map((row) => ({
      ...row,
      isLoose: true,
    }));
    expect(layoutOf(sheet, { animalId: 'a' })).toMatchObject({ header: undefined, firstRow: 2 });
  });

  it.each([
    [['Gewicht', '31.01.2024|07:30|4,2|kg']],
    [['Datum|Uhrzeit|Gewicht|Temperatur', '||kg|', '31.01.2024|07:30|4,2|38']],
    [['Stand|Miso', '2024-01-31 07:30|4.2 kg']],
    [['Date|Miso|Rex', '2024-01-31 07:30|4.2 kg|']],
    [['Date|Weight|Fee', '2024-01-31 07:30|4.2 kg|40']],
    [['2024-01-31 07:30|4.2 kg', 'cat|']],
  ])("is one animal's in %j", (lines) => {
    expect(readTable(lines, { animalId: 'a' }).weighings).toEqual([
      { measuredOn: '2024-01-31', time: '07:30', value: 4.2, unit: 'kg' },
    ]);
  });
});

it.each([
  [['Dear Kim', 'how are you?'], {}, 'No table'],
  [['Who|What', 'Bella|cat', 'Max|dog', 'Miso|cat'], {}, 'column.name'],
  [['Date|Weight', '2024-01-31|4'], {}, 'Set animalId'],
  [['Chick|Time|weight', '1|0|42'], {}, 'column.measuredOn'],
  [['Date|Bella|Max', '2024-01-31|4|5'], { animalId: 'a' }, 'column.weight'],
  [['Name|Weight', 'Miso|4'], { animalId: 'a' }, 'one column of dates'],
  [['Date|Note', '2024-01-31|ok'], { animalId: 'a' }, 'one of weights'],
  [['Date|Note', '2024-01-31|ok'], {}, 'column.name or column.id. The'],
  [['2024-01-31|4'], {}, 'Set animalId'],
  [['Name' + '|x'.repeat(1000)], {}, '1,000 columns'],
])('refuses a file that it cannot place (%#)', (lines, options, message) => {
  expect(() => layoutOf(sheetOf(...lines), options)).toThrow(message);
});
