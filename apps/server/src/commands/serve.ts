import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { applyConventions, createAdapter } from '#api/http-server';
import { serveMetrics } from '#api/metrics/metrics-route';
import { DOCS_PATH, serveDocs } from '#api/openapi/swagger-ui';
import { Drain } from '#api/shutdown/drain';
import { Metrics } from '#application/metrics/metrics';
import { nextId } from '#infrastructure/context/next-id';
import { JobRunner } from '#infrastructure/jobs/job-runner';
import type { Environment } from '#infrastructure/settings/environment';
import { apiDocument } from '../composition/api-document.js';
import { AppModule } from '../composition/app-module.js';
import { serverSettings, type ServerSettings } from '../composition/server-settings.js';
import { stopOnSignal } from '../composition/shutdown.js';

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

export async function run(environment: Environment): Promise<void> {
  const settings = serverSettings(environment);
  const app = await NestFactory.create<NestFastifyApplication>(
    await AppModule.compose(environment),
    createAdapter(settings, nextId),
    { logger: false, abortOnError: false, bodyParser: false },
  );
  const fastify = app.getHttpAdapter().getInstance();
  const drain = new Drain(fastify);
  await applyConventions(app, settings);
  if (settings.docs) await serveDocs(app, await apiDocument());
  if (settings.metrics) serveMetrics(fastify, app.get(Metrics), settings.metrics.token);
  await app.init();

  const address = await listen(app, settings);
  app.get(JobRunner).start();
  stopOnSignal(app, drain, settings);

  const docs = settings.docs ? `, with Swagger UI at ${address}${DOCS_PATH}` : '';
  console.log(`Petfolio is listening on ${address}${docs}`);
}
