import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Environment } from '#infrastructure/settings/environment';
import { AppModule } from './app-module.js';

/** Opens the application for one piece of work, with no HTTP and no background jobs. */
export async function withApplication<T>(
  environment: Environment,
  work: (app: INestApplicationContext) => Promise<T>,
): Promise<T> {
  const root = await AppModule.compose(environment);
  const app = await NestFactory.createApplicationContext(root, {
    logger: false,
    abortOnError: false,
  });
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
