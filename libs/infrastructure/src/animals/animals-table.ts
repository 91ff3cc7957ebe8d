import { statusOf, type AnimalState } from '#domain/animals/animal';
import type { Sex, Species } from '#domain/animals/animal-details';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { MICROCHIP_MAX_LENGTH } from '#domain/animals/microchip';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { fold, FOLDED_MAX_LENGTH } from '#domain/text/fold';
import { NOTE_MAX_LENGTH } from '#domain/text/free-text';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import * as column from '../tables/column.js';
import { derived, EntityTable } from '../tables/entity-table.js';

const optionalName = column.nullable(column.string(NAME_MAX_LENGTH));
const folded = column.string(FOLDED_MAX_LENGTH);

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
    temperament: column.nullable(column.string(NOTE_MAX_LENGTH)),
    nicknames: column.json<readonly string[]>(),
    sex: column.string<Sex>(8),
    neutered: column.nullable(column.boolean),
    dateOfBirth: column.nullable(column.date),
    dateOfBirthEstimated: column.boolean,
    dateOfDeath: column.nullable(column.date),
    microchip: column.nullable(column.string(MICROCHIP_MAX_LENGTH)),
    deletedAt: column.nullable(column.instant),
  },
  derived: {
    nameKey: derived(folded, ({ name, reference }) => fold(name ?? reference ?? '')),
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
  foreignKeys: { account: { columns: ['accountId'], table: 'accounts', references: ['id'] } },
  reach: { account: 'accountId', animal: 'id' },
});
