import { startService } from '../support/service.js';
import { createStorage } from '../support/storage.js';

/** One built server for all journeys. Each test signs up its own account in it. */
export default async function startServer() {
  const storage = await createStorage();
  const service = await startService({ ...storage.env, LOG_LEVEL: 'debug' });
  const { url, env, logFile } = service;
  process.env.PETFOLIO_UNDER_TEST = JSON.stringify({ url, env, logFile });
  globalThis.stopServer = async () => {
    await service.stop();
    await storage.remove();
  };
}
