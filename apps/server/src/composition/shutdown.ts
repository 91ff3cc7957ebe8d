import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Drain } from '#api/shutdown/drain';
import { Logger } from '#application/logging/logger';
import { JobRunner } from '#infrastructure/jobs/job-runner';
import type { ServerSettings } from './server-settings.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Longer than deploy/nginx.conf keeps an idle connection, so that nginx is the one to close it. */
const PROXY_GRACE_MS = 3000;

/** Finishes the requests and the jobs under way, then exits. A second signal ends it at once. */
export function stopOnSignal(
  app: NestFastifyApplication,
  drain: Drain,
  { shutdownSeconds, trustedProxies }: ServerSettings,
): void {
  const logger = app.get(Logger);

  function giveUp(error?: unknown): never {
    logger.error({ error }, 'Stopped with work unfinished. What was not committed is rolled back');
    process.exit(1);
  }

  async function stop(): Promise<void> {
    const graceMs = trustedProxies.length > 0 ? PROXY_GRACE_MS : 0;
    // Requests and jobs end first, because closing the application closes the database.
    await Promise.all([drain.run(graceMs), app.get(JobRunner).stop()]);
    await app.close();
    process.exit(0);
  }

  function onSignal(signal: NodeJS.Signals): void {
    for (const name of SIGNALS) process.off(name, onSignal);
    logger.info({ signal }, 'Stopping');
    setTimeout(giveUp, shutdownSeconds * 1000);
    stop().catch(giveUp);
  }
  for (const name of SIGNALS) process.on(name, onSignal);
}
