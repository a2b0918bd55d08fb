// The built site, served under a base path, and a browser to read it with.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';
import { launchChromium } from '../browser.js';
import { PROJECT } from '../consumer.js';

export const SITE = join(PROJECT, 'docs/site');
export const HTML = join(SITE, 'out/html');
export const BASE = '/any/base/';

/** No test follows the links to it. */
export const REPOSITORY = { GITHUB_SERVER_URL: 'https://forge.example', GITHUB_REPOSITORY: 'owner/name' };

export async function startSession() {
  const requests = [];
  const app = express();
  app.use((request, response, next) => {
    requests.push(request.path);
    next();
  });
  const server = app.use(BASE, express.static(HTML)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const root = `http://127.0.0.1:${server.address().port}${BASE}`;
  const browser = await launchChromium();

  /** A new browser window costs more than most tests do, so a test takes over one that an earlier test has left. */
  const idlePages = [];

  async function newPage() {
    const page = await browser.newPage();
    // A busy machine can take longer than the usual 30 seconds to load a page.
    page.setDefaultTimeout(120_000);
    return page;
  }

  async function release(page) {
    await page.evaluate(() => [globalThis.localStorage, globalThis.sessionStorage].forEach((store) => store.clear()));
    await page.goto('about:blank');
    idlePages.push(page);
  }

  /** Opens a page for the length of a test, which fails if the page throws, or asks for what the site does not have. */
  async function open(test, path, { viewport = { width: 1280, height: 720 }, colorScheme = 'light' } = {}) {
    const page = idlePages.pop() ?? (await newPage());
    const faults = [];
    const isElsewhere = (url) => /^https?:/.test(url) && !url.startsWith(root);
    const listeners = Object.entries({
      pageerror: (error) => faults.push(error.message),
      request: (request) => isElsewhere(request.url()) && faults.push(request.url()),
      response: (response) => response.status() >= 400 && faults.push(response.url()),
    });
    for (const [event, listener] of listeners) page.on(event, listener);
    test.after(async () => {
      await release(page);
      for (const [event, listener] of listeners) page.off(event, listener);
      assert.deepEqual(faults, []);
    });
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.goto(root + path);
    await page.waitForFunction(() => globalThis.document.querySelector('#app').__vue_app__);
    return page;
  }

  async function close() {
    await browser.close();
    server.close().closeAllConnections();
  }
  return { root, requests, open, close };
}
