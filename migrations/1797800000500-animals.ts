import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Animals1797800000500 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    const optionalName = column.nullable(column.string(100));
    await schema.createTable('animals', {
      columns: {
        id: column.id,
        accountId: column.id,
        name: optionalName,
        reference: optionalName,
        species: column.string(16),
        speciesDetail: optionalName,
        breed: optionalName,
        colour: optionalName,
        temperament: column.nullable(column.string(2000)),
        nicknames: column.json,
        sex: column.string(8),
        neutered: column.nullable(column.boolean),
        dateOfBirth: column.nullable(column.date),
        dateOfBirthEstimated: column.boolean,
        dateOfDeath: column.nullable(column.date),
        microchip: column.nullable(column.string(15)),
        deletedAt: column.nullable(column.instant),
        nameKey: column.string(150),
        referenceKey: column.nullable(column.string(150)),
        status: column.string(8),
        live: column.nullable(column.integer),
        ...column.stamp,
      },
      indexes: {
        by_name: ['accountId', 'live', 'nameKey', 'id'],
        by_creation: ['accountId', 'live', 'createdAt', 'id'],
        by_species: ['accountId', 'live', 'species', 'nameKey', 'id'],
        by_status: ['accountId', 'status', 'nameKey', 'id'],
        by_reference: ['accountId', 'live', 'referenceKey'],
      },
      uniques: {
        in_account: ['accountId', 'id'],
        microchip: ['accountId', 'live', 'microchip'],
        reference: ['accountId', 'live', 'reference'],
      },
      foreignKeys: { account: { columns: ['accountId'], table: 'accounts', references: ['id'] } },
    });

    await schema.createRecordTable('weights', {
      columns: {
        value: column.double,
        unit: column.string(2),
        measuredOn: column.date,
        time: column.nullable(column.timeOfDay),
        note: column.nullable(column.string(2000)),
        grams: column.double,
        sortKey: column.string(16),
      },
      indexes: { by_time: ['accountId', 'animalId', 'sortKey', 'id'] },
    });
  }
}
