import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

const name = column.string(100);
const moment = column.string(16);
const optionalName = column.nullable(name);
const optionalNote = column.nullable(column.string(2000));
const optionalDate = column.nullable(column.date);
const optionalJson = column.nullable(column.json);

export class Care1797800003000 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createRecordTable('care_notes', {
      columns: { topic: column.string(16), text: column.string(2000), priority: column.integer },
      indexes: { by_priority: ['accountId', 'animalId', 'priority', 'createdAt', 'id'] },
    });

    await schema.createRecordTable('conditions', {
      columns: {
        kind: column.string(16),
        name,
        since: optionalDate,
        resolvedOn: optionalDate,
        notes: optionalNote,
        resolved: column.boolean,
      },
      indexes: { by_state: ['accountId', 'animalId', 'resolved', 'createdAt', 'id'] },
    });

    await schema.createRecordTable('vaccinations', {
      columns: {
        name,
        givenOn: column.date,
        nextDueOn: optionalDate,
        validFor: optionalJson,
        batch: optionalName,
        batchExpiresOn: optionalDate,
        vet: optionalName,
        vaccine: column.string(150),
      },
      indexes: {
        by_date: ['accountId', 'animalId', 'givenOn', 'id'],
        by_vaccine: ['animalId', 'vaccine', 'givenOn'],
        by_due_date: ['accountId', 'nextDueOn'],
      },
    });

    await schema.createRecordTable('visits', {
      columns: {
        date: column.date,
        time: column.nullable(column.timeOfDay),
        reason: column.string(200),
        vet: optionalName,
        notes: optionalNote,
        completed: column.boolean,
        sortKey: moment,
      },
      indexes: {
        by_time: ['accountId', 'animalId', 'sortKey', 'id'],
        by_date: ['accountId', 'completed', 'date'],
      },
    });

    await schema.createRecordTable('routines', {
      columns: { title: name, time: column.timeOfDay, weekdays: optionalJson, notes: optionalNote },
      indexes: { by_time: ['accountId', 'animalId', 'time', 'id'] },
    });

    await schema.createRecordTable('medications', {
      columns: {
        name,
        dose: name,
        instructions: optionalNote,
        startsOn: column.date,
        times: column.json,
        every: optionalJson,
        onDays: optionalJson,
        asNeeded: column.boolean,
        endsOn: optionalDate,
        totalDoses: column.nullable(column.integer),
        lastDay: optionalDate,
      },
      indexes: {
        by_start: ['accountId', 'animalId', 'startsOn', 'id'],
        by_end: ['accountId', 'lastDay'],
      },
    });

    await schema.createRecordTable('doses', {
      columns: {
        medicationId: column.id,
        date: column.date,
        time: column.timeOfDay,
        outcome: column.string(8),
        note: optionalNote,
        amount: name,
        asNeeded: column.boolean,
        recordedById: column.id,
        sortKey: moment,
        slot: column.nullable(moment),
      },
      indexes: {
        by_animal: ['accountId', 'animalId', 'sortKey', 'id'],
        by_medication: ['medicationId', 'sortKey', 'id'],
        by_time: ['accountId', 'sortKey'],
      },
      uniques: { slot: ['medicationId', 'slot'] },
      foreignKeys: {
        medication: { columns: ['medicationId'], table: 'medications', references: ['id'] },
      },
    });
  }
}
