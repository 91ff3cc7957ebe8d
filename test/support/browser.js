import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

// A check that does not wait for its answer then fails each time, not now and again.
const LATENCY_MS = 150;

async function slowDown(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: LATENCY_MS,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
}

function chromiumPath() {
  const onPath = process.env.PATH.split(delimiter).flatMap((dir) => NAMES.map((n) => join(dir, n)));
  const path = process.env.CHROMIUM_PATH || onPath.find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM_PATH.');
  return path;
}

/**
 * Gives each test of the file a new `page`. A test fails if its page throws, breaks its content
 * security policy, or asks for anything from an origin that `origins()` does not list.
 */
export function useBrowser(origins) {
  const tab = {};
  let browser, faults;

  beforeAll(async () => {
    const args = ['--disable-gpu', '--disable-quic', '--disable-sync'];
    browser = await chromium.launch({ executablePath: chromiumPath(), args });
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    faults = [];
    tab.page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    tab.page.setDefaultTimeout(60_000);
    await slowDown(tab.page);
    tab.page.on('pageerror', (error) => faults.push(error.message));
    tab.page.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    tab.page.on('request', (request) => {
      const { protocol, origin } = new URL(request.url());
      if (protocol !== 'data:' && !origins().includes(origin)) faults.push(request.url());
    });
  });
  afterEach(async () => {
    await tab.page.close();
    expect(faults).toEqual([]);
  });
  return tab;
}
