import { connect, dataSourceOptions } from '#infrastructure/database/data-source';
import { DatabaseSettings } from '#infrastructure/database/database-settings';
import { migrate } from '#infrastructure/database/migrate';
import { RecordWeightCommand } from '#application/weights/record-weight';
import { Environment } from '#infrastructure/settings/environment';
import * as column from '#migrations/schema/columns';
import { Migration } from '#migrations/schema/migration';
import { discoverModel } from '#server/composition/model';
import { fakeWeighing } from '../fakers/input.js';
import { startApplication, valueOf } from '../support/application.js';

class WidenBreed9999999999999 extends Migration {
  async change(schema) {
    await schema.changeColumn('animals', 'breed', column.nullable(column.string(300)));
    await schema.addColumn('animals', 'tattoo', column.string(20));
    await schema.addIndex('animals', 'by_tattoo', ['tattoo']);
  }
}

let app;
beforeAll(async () => (app = await startApplication()));
afterAll(() => app.stop());

async function migrateWith(migration) {
  const settings = new DatabaseSettings(new Environment(app.env));
  const { tables, migrations } = await discoverModel();
  const model = { tables, migrations: [...migrations, migration] };
  const dataSource = await connect(settings, dataSourceOptions(settings, model));
  return migrate(dataSource).finally(() => dataSource.destroy());
}

it("keeps a changed column's data, the child rows and the keys, and applies a change once", async () => {
  const kim = await app.signUp();
  const { id: animalId, reference } = await kim.addAnimal({ breed: 'Manx', reference: 'A-1' });
  await valueOf(kim.send(RecordWeightCommand, { animalId, ...fakeWeighing({ value: 4.2 }) }));

  expect(await migrateWith(WidenBreed9999999999999)).toEqual([WidenBreed9999999999999.name]);
  expect(await migrateWith(WidenBreed9999999999999)).toEqual([]);

  expect(await app.query('SELECT breed, tattoo FROM animals')).toEqual([
    { breed: 'Manx', tattoo: null },
  ]);
  expect(await app.query('SELECT value FROM weights')).toEqual([{ value: 4.2 }]);
  await expect(kim.addAnimal({ reference })).rejects.toThrow('animal.reference_taken');
  await app.query('DELETE FROM animals');
  expect(await app.query('SELECT value FROM weights')).toEqual([]);
});
