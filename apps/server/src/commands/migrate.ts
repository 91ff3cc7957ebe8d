import { connect, dataSourceOptions } from '#infrastructure/database/data-source';
import { DatabaseSettings } from '#infrastructure/database/database-settings';
import { migrate } from '#infrastructure/database/migrate';
import type { Environment } from '#infrastructure/settings/environment';
import { discoverModel } from '../composition/model.js';

export async function run(environment: Environment): Promise<void> {
  const settings = new DatabaseSettings(environment);
  const dataSource = await connect(settings, dataSourceOptions(settings, await discoverModel()));
  try {
    for (const name of await migrate(dataSource)) console.log(`Applied ${name}`);
    console.log(`The database at ${settings.location} is up to date.`);
  } finally {
    await dataSource.destroy();
  }
}
