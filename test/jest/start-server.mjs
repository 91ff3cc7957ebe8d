import { CLIENT_ID, startProvider } from '../support/provider.js';
import { startService } from '../support/service.js';
import { createStorage } from '../support/storage.js';

/** One built server for all journeys. Each test signs up its own account in it. */
export default async function startServer() {
  const storage = await createStorage();
  const oidc = await startProvider();
  const provider = { url: oidc.issuer.url, key: oidc.issuer.keys.toJSON(true)[0] };
  const service = await startService({
    ...storage.env,
    LOG_LEVEL: 'debug',
    OIDC_PROVIDERS: `${provider.url} ${CLIENT_ID}`,
  });
  const { url, env, logFile } = service;
  process.env.PETFOLIO_UNDER_TEST = JSON.stringify({ url, env, logFile, provider });
  globalThis.stopServer = async () => {
    await service.stop();
    await oidc.stop();
    await storage.remove();
  };
}
