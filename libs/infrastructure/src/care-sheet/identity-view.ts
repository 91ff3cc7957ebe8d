import type { AnimalDto } from '#application/animals/animal-dto';
import { capitalized, counted, dateInWords, phrase } from './wording.js';

function ageInWords({ age, dateOfBirth, dateOfBirthEstimated }: AnimalDto): string | null {
  if (!age || dateOfBirth === null) return null;
  const { years, months } = age;
  const span = phrase(
    ' ',
    years > 0 && counted(years, 'year'),
    months !== null && months > 0 && counted(months, 'month'),
  );
  if (span === '') return months === null ? 'Under a year' : 'Under a month';
  return dateOfBirthEstimated || months === null ? `About ${span}` : span;
}

function sexInWords({ sex, neutered }: AnimalDto): string {
  const state = neutered !== null && (neutered ? 'neutered' : 'not neutered');
  return capitalized(phrase(', ', sex !== 'unknown' && sex, state));
}

export function identityView(animal: AnimalDto): object {
  const { name, reference, species, dateOfBirth: born, dateOfDeath: died } = animal;
  const facts = {
    'Answers to': animal.nicknames.join(', '),
    Sex: sexInWords(animal),
    Age: ageInWords(animal),
    Born: born && phrase(' ', dateInWords(born), animal.dateOfBirthEstimated && '(estimated)'),
    Died: died && dateInWords(died),
    Colour: animal.colour,
    Microchip: animal.microchip,
    Reference: name && reference,
  };
  const kind = animal.speciesDetail ?? (species !== 'other' && species);
  return {
    name: name ?? reference,
    kind: capitalized(phrase(' · ', kind, animal.breed)),
    temperament: animal.temperament,
    facts: Object.entries(facts).flatMap(([label, value]) => (value ? [{ label, value }] : [])),
  };
}
