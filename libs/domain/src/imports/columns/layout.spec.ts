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

  it('warn of a second that fits as well, and of weights without dates', () => {
    const { warnings } = readTable(['Name|Name|Weight (kg)', 'Kim|Miso|4']);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('column.name'),
      expect.stringContaining('column.measuredOn'),
    ]);
  });
});

describe('a weight log', () => {
  it('has a column for each animal, whatever they are called', () => {
    const { columns } = readTable([
      '|Chip|Weight Bella (g)|Late kg|Total|Notes',
      '2024-01-31|4 kg|900||4.9|ok',
    ]);
    expect(Object.keys(columns).sort()).toEqual([
      'measuredOn',
      'note',
      'weight.Bella',
      'weight.Chip',
      'weight.Late',
    ]);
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
  [['Name' + '|x'.repeat(1000)], {}, '1,000 columns'],
])('refuses a file that it cannot place (%#)', (lines, options, message) => {
  expect(() => layoutOf(sheetOf(...lines), options)).toThrow(message);
});
