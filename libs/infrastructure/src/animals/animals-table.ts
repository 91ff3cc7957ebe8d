import { nameKeyOf, statusOf, type AnimalState } from '#domain/animals/animal';
import type { Sex, Species } from '#domain/animals/animal-details';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { MICROCHIP_MAX_LENGTH } from '#domain/animals/microchip';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { fold } from '#domain/text/fold';
import * as column from '../tables/column.js';
import { derived, EntityTable } from '../tables/entity-table.js';
import { keyTo } from '../tables/table.js';
import {
  folded,
  optionalDate,
  optionalInstant,
  optionalName,
  optionalNote,
} from '../tables/usual-columns.js';

export const animalsTable = new EntityTable<AnimalState>({
  name: 'animals',
  resource: 'animal',
  columns: {
    id: column.id,
    accountId: column.id,
    name: optionalName,
    reference: optionalName,
    species: column.string<Species>(16),
    speciesDetail: optionalName,
    breed: optionalName,
    colour: optionalName,
    temperament: optionalNote,
    nicknames: column.json<readonly string[]>(),
    sex: column.string<Sex>(8),
    neutered: column.nullable(column.boolean),
    dateOfBirth: optionalDate,
    dateOfBirthEstimated: column.boolean,
    dateOfDeath: optionalDate,
    microchip: column.nullable(column.string(MICROCHIP_MAX_LENGTH)),
    deletedAt: optionalInstant,
  },
  derived: {
    nameKey: derived(folded, nameKeyOf),
    referenceKey: derived(column.nullable(folded), ({ reference }) => reference && fold(reference)),
    status: derived(column.string(8), statusOf),
    // Null once it is deleted. Nulls never clash, so that frees its microchip and its reference.
    live: derived(column.nullable(column.integer), ({ deletedAt }) => (deletedAt ? null : 1)),
  },
  indexes: {
    by_name: ['accountId', 'live', 'nameKey', 'id'],
    by_creation: ['accountId', 'live', 'createdAt', 'id'],
    by_species: ['accountId', 'live', 'species', 'nameKey', 'id'],
    by_status: ['accountId', 'status', 'nameKey', 'id'],
    by_reference: ['accountId', 'live', 'referenceKey'],
  },
  uniques: {
    in_account: { columns: ['accountId', 'id'], problem: StorageErrors.idTaken },
    microchip: {
      columns: ['accountId', 'live', 'microchip'],
      problem: AnimalErrors.microchipTaken,
    },
    reference: {
      columns: ['accountId', 'live', 'reference'],
      problem: AnimalErrors.referenceTaken,
    },
  },
  foreignKeys: { account: keyTo('accounts', 'accountId') },
  reach: { account: 'accountId', animal: 'id' },
});
