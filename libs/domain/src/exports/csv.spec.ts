import { anAnimal } from '#test/fakers/entities';
import { ANIMALS_CSV, csvLines } from './csv.js';

it.each([
  ['name', '=1+1', "'=1+1"],
  ['name', '@cmd', "'@cmd"],
  ...['speciesDetail', 'breed', 'colour', 'temperament'].map((field) => [field, '=1', "'=1"]),
  ['nicknames', ['=1', 'Bo'], `"'=1; Bo"`],
  ['name', 'a;=1', '"a;=1"'],
  ['name', 'O"Malley', '"O""Malley"'],
  ['reference', '007', "'007"],
  ['microchip', '985112003456789', "'985112003456789"],
  ['microchip', '452E362428', "'452E362428"],
  ['neutered', false, 'no'],
  ['neutered', true, 'yes'],
  ['neutered', null, ''],
])('writes the %s %j as %s', (field, value, cell) => {
  const animal = anAnimal({ [field]: value }).snapshot();
  expect(csvLines({ [field]: ANIMALS_CSV[field] }, [animal])).toBe(`${cell}\r\n`);
});
