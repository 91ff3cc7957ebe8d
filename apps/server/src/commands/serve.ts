import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { applyConventions, createAdapter } from '#api/http-server';
import { DOCS_PATH, serveDocs } from '#api/openapi/swagger-ui';
import { JobRunner } from '#infrastructure/jobs/job-runner';
import type { Environment } from '#infrastructure/settings/environment';
import { apiDocument } from '../composition/api-document.js';
import { AppModule } from '../composition/app-module.js';
import { serverSettings, type ServerSettings } from '../composition/server-settings.js';

async function listen(
  app: NestFastifyApplication,
  { host, port }: ServerSettings,
): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason =
      code === 'EADDRINUSE' ? 'the port is in use. Choose another with PORT.' : message;
    throw new Error(`Cannot listen on HOST ${host}, PORT ${port}: ${reason}`, { cause: error });
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  const bound = (app.getHttpServer().address() as AddressInfo).port;
  return `http://${name.includes(':') ? `[${name}]` : name}:${bound}`;
}

function stopOnSignal(app: NestFastifyApplication, jobs: JobRunner): void {
  async function stop(): Promise<void> {
    // Requests and jobs end first, because closing the application closes the database.
    await Promise.all([app.getHttpAdapter().getInstance().close(), jobs.stop()]);
    await app.close();
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
}

export async function run(environment: Environment): Promise<void> {
  const settings = serverSettings(environment);
  const app = await NestFactory.create<NestFastifyApplication>(
    await AppModule.compose(environment),
    createAdapter(settings),
    { logger: false, abortOnError: false, bodyParser: false },
  );
  await applyConventions(app, settings);
  if (settings.docs) await serveDocs(app, await apiDocument());
  await app.init();

  const address = await listen(app, settings);
  const jobs = app.get(JobRunner);
  jobs.start();
  stopOnSignal(app, jobs);

  const docs = settings.docs ? `, with Swagger UI at ${address}${DOCS_PATH}` : '';
  console.log(`Petfolio is listening on ${address}${docs}`);
}
