import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Environment } from '#infrastructure/settings/environment';
import { serverSettings } from '../composition/server-settings.js';
import { withApplication } from '../composition/with-application.js';
import { fillHousehold } from '../demo/household.js';
import { PASSWORD, Person } from '../demo/person.js';
import { fillShelter } from '../demo/shelter.js';
import { run as serve } from './serve.js';

/** No other setting is passed on, so the demo cannot reach a real database, mailbox or broker. */
const KEPT = ['HOST', 'PORT', 'LOG_LEVEL', 'CORS_ORIGINS', 'APP_URL', 'PASSWORD_HASH_COST'];

/** A signal that nobody handles would end the process without its `exit` event. */
const quit = (): never => process.exit(1);

function folderUntilExit(): string {
  const folder = mkdtempSync(join(tmpdir(), 'petfolio-demo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives each email that can sign in, with who it is. */
function fill(environment: Environment): Promise<Record<string, string>> {
  return withApplication(environment, async (app) => {
    const register = (name: string): Promise<Person> => Person.register(app, name);
    const [kim, sam, alex, robin] = await Promise.all([
      register('Kim'),
      register('Sam'),
      register('Alex'),
      register('Robin'),
    ]);
    await fillHousehold({ owner: kim, partner: sam, sitter: alex });
    await fillShelter({ manager: robin, volunteer: kim });
    return {
      [kim.email]: 'owns the household, and may read the shelter',
      [sam.email]: 'is an editor in the household',
      [alex.email]: "looks after the household's cat, through a share",
      [robin.email]: 'owns the shelter',
    };
  });
}

export async function run(environment: Environment): Promise<void> {
  if (environment.isProduction) {
    throw new Error('The demo has a known password, and does not run with NODE_ENV=production.');
  }
  const kept = Object.fromEntries(KEPT.map((name) => [name, environment.text(name)]));
  // A bad address is reported now, not after the filling.
  serverSettings(new Environment(kept));

  process.on('SIGHUP', quit).on('SIGINT', quit).on('SIGTERM', quit);
  const settings = { ...kept, DATA_DIR: folderUntilExit() };
  const people = await fill(new Environment({ ...settings, LOG_LEVEL: 'error' }));
  // The filling's mail goes out now, and its log would push the lines below off the screen.
  await serve(new Environment({ ...settings, LOG_LEVEL: kept.LOG_LEVEL ?? 'warn' }));
  // From here on the server handles these two, and finishes its requests first.
  process.off('SIGINT', quit).off('SIGTERM', quit);

  const lines = Object.entries(people).map(([email, who]) => `  ${email.padEnd(19)}${who}`);
  console.log(`
Sign in with POST /api/v1/auth/login. Everyone's password is "${PASSWORD}".

${lines.join('\n')}

Then try GET /api/v1/me and GET /api/v1/me/agenda.
The demo's data and mail are in ${settings.DATA_DIR}, which is deleted when it stops.`);
}
