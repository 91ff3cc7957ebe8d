import 'reflect-metadata';
import { existsSync } from 'node:fs';
import { Environment } from '#infrastructure/settings/environment';
import { VERSION } from './version.js';

interface CliCommand {
  readonly summary: string;
  readonly takesArguments?: boolean;
  /** Loaded when it is chosen, so that `--help` answers at once. */
  readonly load: () => Promise<{ run(environment: Environment, args: string[]): Promise<void> }>;
}

const COMMANDS = new Map<string, CliCommand>([
  [
    'serve',
    {
      summary: 'Apply pending migrations, then serve the API',
      load: () => import('./commands/serve.js'),
    },
  ],
  [
    'migrate',
    { summary: 'Apply pending migrations and exit', load: () => import('./commands/migrate.js') },
  ],
  [
    'demo',
    {
      summary: 'Serve a made-up household and shelter from a temporary database',
      load: () => import('./commands/demo.js'),
    },
  ],
  [
    'outbox',
    {
      summary:
        'List undelivered events. For parked ones: "outbox retry <id>|all", "outbox discard <id>"',
      takesArguments: true,
      load: () => import('./commands/outbox.js'),
    },
  ],
]);

const HELP = `Usage: petfolio <command>

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`).join('\n')}

Options:
  --help     Show this text
  --version  Show the version

Settings come from the environment, or from a .env file in the current folder.
.env.example lists them all. With none set, data is kept in ./data.`;

async function main(args: string[]): Promise<void> {
  const [name = '--help', ...rest] = args;
  if ([name, ...rest].some((arg) => arg === '--help' || arg === '-h')) {
    console.log(HELP);
    return;
  }
  if (name === '--version') {
    console.log(VERSION);
    return;
  }

  const command = COMMANDS.get(name);
  if (!command) throw new Error(`There is no command "${name}". See "petfolio --help".`);
  if (rest.length > 0 && !command.takesArguments) {
    throw new Error(`"${name}" takes no arguments. Settings come from the environment.`);
  }
  if (existsSync('.env')) process.loadEnvFile();
  await (await command.load()).run(new Environment(process.env), rest);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`petfolio: ${message.replace(/\s*\n\s*/g, ' ')}`);
  process.exit(1);
}
