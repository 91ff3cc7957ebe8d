import { ANIMAL_STATUSES } from '#domain/animals/animal';
import {
  MAX_NICKNAMES,
  SEXES,
  SPECIES,
  type Sex,
  type Species,
} from '#domain/animals/animal-details';
import { Microchip } from '#domain/animals/microchip';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export const species = is.oneOf('Species', SPECIES);
export const sex = is.oneOf('Sex', SEXES);
export const animalStatus = is.oneOf('AnimalStatus', ANIMAL_STATUSES);

export class AnimalFields {
  @Clearable(is.name, { description: 'It needs a name, a reference or both.', example: 'Mabel' })
  readonly name?: string | null;

  @Clearable(is.name, { description: 'Your own number for it. Unique in the account.' })
  readonly reference?: string | null;

  @Field(species, { example: 'cat' }) readonly species!: Species;

  @Clearable(is.name, { description: 'Such as "guinea pig".' })
  readonly speciesDetail?: string | null;

  @Clearable(is.name, { example: 'British Shorthair' }) readonly breed?: string | null;
  @Clearable(is.name, { example: 'Blue' }) readonly colour?: string | null;
  @Clearable(is.note) readonly temperament?: string | null;

  @Clearable(is.listOf(is.name, { maxItems: MAX_NICKNAMES }), { example: ['Mabs'] })
  readonly nicknames?: readonly string[] | null;

  @Clearable(sex, { example: 'female' }) readonly sex?: Sex | null;
  @Clearable(is.boolean, { example: true }) readonly neutered?: boolean | null;

  @Clearable(is.partialDate, {
    description: 'A year, a month or a day. Not in the future.',
    example: '2019-06',
  })
  readonly dateOfBirth?: string | null;

  @Clearable(is.boolean, { description: 'Without a `dateOfBirth` it stays false.' })
  readonly dateOfBirthEstimated?: boolean | null;
  @Clearable(is.date, { description: 'Not in the future, nor before `dateOfBirth`.' })
  readonly dateOfDeath?: string | null;

  @Clearable(is.textFor(Microchip), {
    description: '9 to 15 letters and digits, with any separators. Unique in the account.',
  })
  readonly microchip?: string | null;
}
