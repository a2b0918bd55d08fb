// Code that was typed into the playground can always be had back.
import assert from 'node:assert/strict';
import test from 'node:test';
import { hashOf } from '../../../docs/site/playground/address.js';
import { openPlayground } from './controls.js';

async function reopen({ page, code }, text) {
  const value = await page.locator('optgroup[label="Your code"] option', { hasText: text }).getAttribute('value');
  await page.getByLabel('Example').selectOption(value);
  assert.equal(await code(), text);
}

const inTopBar = (page, name) => page.locator('.VPNavBarMenu').getByRole('link', { name });

export function testDrafts(session) {
  test('typed code survives an example, an edit of that example, and a link', async (each) => {
    const playground = await openPlayground(session, each);
    const { page, type, status } = playground;
    await type('"first"');
    await page.getByLabel('Example').selectOption('Stop early');
    await type('"second"');
    await page.goto(`${session.root}playground.html${hashOf('"linked"')}`);
    await status('came from a link');
    await reopen(playground, '"first"');
    await reopen(playground, '"second"');
  });

  test('typed code is there again after the top bar, a reload, or leaving at once', async (each) => {
    const { page, type, status, code } = await openPlayground(session, each);
    const ways = [
      () =>
        inTopBar(page, 'Playground')
          .click()
          .then(() => page.reload()),
      () => page.reload(),
      () => page.goto('about:blank').then(() => page.goto(`${session.root}playground.html`)),
      async () => {
        await inTopBar(page, 'Guide').click();
        await page.locator('#laziness').waitFor();
        await page.goBack();
      },
    ];
    for (const [index, leaveAndReturn] of ways.entries()) {
      await type(`"draft ${index}"`);
      // The browser learns of the page's new address a moment after the edit.
      await page.waitForURL(({ hash }) => hash !== hashOf(`"draft ${index - 1}"`));
      await leaveAndReturn();
      await status('edited earlier');
      assert.equal(await code(), `"draft ${index}"`);
    }
  });

  test('if storage fails, drafts last for the visit, and the browser asks before leaving', async (each) => {
    const playground = await openPlayground(session, each);
    const { page, type } = playground;
    await page.evaluate(() => {
      globalThis.Storage.prototype.setItem = () => {
        throw new Error('full');
      };
    });
    await type('"unstored"');
    await page.getByLabel('Example').selectOption('Stop early');
    await reopen(playground, '"unstored"');
    const dialogs = [];
    page.once('dialog', (dialog) => {
      dialogs.push(dialog.type());
      dialog.accept();
    });
    await page.reload();
    assert.deepEqual(dialogs, ['beforeunload']);
  });
}
