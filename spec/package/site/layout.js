/* global document, getComputedStyle, NodeFilter -- in the functions that run in the page */
// What a reader must be able to see, on a desktop and on a phone.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import test from 'node:test';
import { contrastOf, READABLE_CONTRAST } from './contrast.js';
import { HTML } from './session.js';

/** Runs in the page. Names what would have to be scrolled sideways, which only a diagram in plain text may be. */
function partsCutOff() {
  const { documentElement: page } = document;
  const parts = [page, ...document.querySelectorAll('.vp-doc :is(table, pre, p:has(> img))')];
  const isCutOff = (part) => part.scrollWidth > part.clientWidth + 1;
  const isDiagram = (part) => part.matches(':is(.language-text, .language-) pre');
  return parts
    .filter((part) => isCutOff(part) && !isDiagram(part))
    .map((part) => `${part.tagName} ${part.textContent.slice(0, 60)}`);
}

/** Runs in the page. Gives the names that start on one line and end on the next. */
function brokenNames() {
  const broken = [];
  const range = document.createRange();
  const texts = document.createTreeWalker(document.querySelector('.vp-doc'), NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    range.selectNode(text);
    const isOnOneLine = range.getClientRects().length < 2;
    if (isOnOneLine) continue;
    for (const { 0: name, index } of text.data.matchAll(/[a-z]{3,}/gi)) {
      range.setStart(text, index);
      range.setEnd(text, index + name.length);
      const lines = new Set(Array.from(range.getClientRects(), ({ top }) => top));
      if (lines.size > 1) broken.push(name);
    }
  }
  return broken;
}

export function testLayout({ open, root }) {
  test('every page loads from the site alone, with nothing cut off and no name broken', async (each) => {
    const paths = readdirSync(HTML, { recursive: true }).filter((path) => /(?<!404)\.html$/.test(path));
    assert.ok(paths.length > 25);
    const page = await open(each, '');
    const faults = [];
    const widths = [360, 1280];
    for (const path of paths) {
      await page.goto(root + path);
      // Starting with the width that the last page ended on saves a layout.
      for (const width of widths.reverse()) {
        await page.setViewportSize({ width, height: 800 });
        const found = [...(await page.evaluate(partsCutOff)), ...(await page.evaluate(brokenNames))];
        faults.push(...found.map((fault) => `${path} at ${width} px: ${fault}`));
      }
    }
    assert.deepEqual(faults, []);
  });

  test('on a phone, the cells of a wide table keep their labels, and the chart its size', async (each) => {
    const page = await open(each, '', { viewport: { width: 390, height: 800 } });
    const scale = await page.locator('.vp-doc img').evaluate((image) => image.width / image.naturalWidth);
    assert.ok(scale > 0.8 && scale <= 1, `The chart's scale is ${scale}`);
    await page.goto(`${root}coming-from.html`);
    const cell = page.locator('td', { hasText: 'execPipe' });
    assert.equal(await cell.evaluate((node) => getComputedStyle(node, '::before').content), '"iter-tools"');
  });

  for (const colorScheme of ['light', 'dark']) {
    test(`the front page follows the system's ${colorScheme} mode, and an example's result is easy to read`, async (each) => {
      const page = await open(each, '', { colorScheme });
      assert.equal(await page.locator('html.dark').count(), colorScheme === 'dark' ? 1 : 0);
      const result = page.locator('.example .line span', { hasText: '// =>' }).first();
      assert.ok((await contrastOf(result)) > READABLE_CONTRAST);
    });
  }
}
