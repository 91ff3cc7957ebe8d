import { OutboxBacklog } from '#infrastructure/events/outbox-backlog';
import type { Environment } from '#infrastructure/settings/environment';
import { withApplication } from '../composition/with-application.js';

const MOST_LISTED = 100;

type Action = (backlog: OutboxBacklog) => Promise<void>;

async function list(backlog: OutboxBacklog): Promise<void> {
  const summary = await backlog.summary();
  if (summary.length === 0) console.log('Every event has been delivered.');
  for (const { count, status, handler, oldest } of summary) {
    console.log(`${count} ${status} for ${handler}, the oldest from ${oldest}`);
  }

  const parked = await backlog.parked(MOST_LISTED);
  if (parked.length === MOST_LISTED) console.log(`These are the oldest ${MOST_LISTED}:`);
  for (const { id, type, handler, occurredAt, requestId, attempts, lastError } of parked) {
    console.log(`\n${id}  ${type} for ${handler}`);
    console.log(`  from request ${requestId}, at ${occurredAt}`);
    console.log(`  after ${attempts} attempt(s): ${lastError ?? ''}`);
  }
}

function retry(target: string): Action {
  const id = target === 'all' ? undefined : target;
  return async (backlog) => {
    const count = await backlog.retry(id);
    if (count === 0 && id !== undefined) throw new Error(`Nothing is parked with the id "${id}".`);
    console.log(`${count} parked event(s) will be tried again by "petfolio serve".`);
  };
}

function actionFor([verb = 'list', target, ...rest]: string[]): Action {
  if (verb === 'list' && target === undefined) return list;
  if (verb === 'retry' && target !== undefined && rest.length === 0) return retry(target);
  throw new Error('Use "petfolio outbox", "petfolio outbox retry <id>" or "… retry all".');
}

export async function run(environment: Environment, args: string[]): Promise<void> {
  const action = actionFor(args);
  await withApplication(environment, (app) => action(app.get(OutboxBacklog)));
}
