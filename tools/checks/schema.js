// Migrates an empty database, then asks TypeORM what the entities would still change in it.
import 'reflect-metadata';
import { connect, dataSourceOptions } from '#infrastructure/database/data-source';
import { DatabaseSettings } from '#infrastructure/database/database-settings';
import { migrate } from '#infrastructure/database/migrate';
import { Environment } from '#infrastructure/settings/environment';
import { discoverModel } from '#server/composition/model';
import { createStorage } from '../../test/support/storage.js';

const storage = await createStorage();
try {
  const settings = new DatabaseSettings(new Environment(storage.env));
  const dataSource = await connect(settings, dataSourceOptions(settings, await discoverModel()));
  await migrate(dataSource);
  const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
  await dataSource.destroy();

  for (const { query } of upQueries) console.error(query);
  if (upQueries.length > 0) process.exitCode = 1;
  const verdict = upQueries.length > 0 ? 'have drifted from' : 'match';
  console.log(`The entities ${verdict} the migrations on ${dataSource.options.type}.`);
} finally {
  await storage.remove();
}
