import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const { env } = process;
const onPath = (name) => env.PATH.split(delimiter).map((folder) => join(folder, name));
const CHROMIUM = env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);

/** Both forbid images, which a page uses to learn that all its violations have been reported. */
export const POLICIES = { '/open': "img-src 'none'", '/strict': "script-src 'self'; img-src 'none'" };

export function launchChromium() {
  assert.ok(CHROMIUM, 'Chromium is not on the PATH: install it, or name it in the CHROMIUM variable');
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'];
  return chromium.launch({ executablePath: CHROMIUM, args });
}

/** Starts Chromium for the length of a test. Gives a function that loads a page and reads its `outcome`. */
export async function browse(test) {
  const browser = await launchChromium();
  test.after(() => browser.close());
  return async (url) => {
    const page = await browser.newPage();
    await page.goto(url);
    const outcome = await page.evaluate(() => globalThis.outcome);
    await page.close();
    return outcome;
  };
}

export const pageWith = (script) => `<!doctype html><body><script type="module" src="${script}"></script>`;

/** Serves a folder's scripts for the length of a test, and for each policy a page that runs `script`. Gives the origin. */
export async function serve(test, folder, script) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, pathname);
    if (pathname in POLICIES) {
      const headers = { 'content-type': 'text/html', 'content-security-policy': POLICIES[pathname] };
      response.writeHead(200, headers).end(pageWith(script));
    } else if (pathname.endsWith('.js') && existsSync(file)) {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(file));
    } else {
      response.writeHead(404).end();
    }
  }).listen(0, '127.0.0.1');
  test.after(() => server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
