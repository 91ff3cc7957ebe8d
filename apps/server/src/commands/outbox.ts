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

function notParked(id: string): Error {
  return new Error(`Nothing is parked with the id "${id}".`);
}

function retry(target: string): Action {
  const id = target === 'all' ? undefined : target;
  return async (backlog) => {
    const count = await backlog.retry(id);
    if (count === 0 && id !== undefined) throw notParked(id);
    console.log(`${count} parked event(s) will be tried again by "petfolio serve".`);
  };
}

function discard(id: string): Action {
  return async (backlog) => {
    if (!(await backlog.discard(id))) throw notParked(id);
    console.log('The event has been deleted, and will not be delivered.');
  };
}

function actionFor([verb = 'list', target, ...rest]: string[]): Action {
  if (verb === 'list' && target === undefined) return list;
  if (target !== undefined && rest.length === 0) {
    if (verb === 'retry') return retry(target);
    if (verb === 'discard') return discard(target);
  }
  throw new Error('Use "petfolio outbox", "… retry <id>", "… retry all" or "… discard <id>".');
}

export async function run(environment: Environment, args: string[]): Promise<void> {
  const action = actionFor(args);
  await withApplication(environment, (app) => action(app.get(OutboxBacklog)));
}
