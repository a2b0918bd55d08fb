/* global document -- in the functions that run in the page */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import test from 'node:test';
import * as asyncLibrary from '../../../dist/esm/async/index.js';
import * as library from '../../../dist/esm/index.js';
import * as nodeLibrary from '../../../dist/esm/node/index.js';
import { withSiteLinks } from '../../../docs/site/manual/links.js';
import { otherNames } from '../../../docs/site/manual/other-names.js';
import { HTML } from './session.js';

const FUNCTIONS = Object.keys({ ...library, ...asyncLibrary, ...nodeLibrary }).filter((name) => /^[a-z]/.test(name));
const PHONE = { viewport: { width: 360, height: 740 } };

/** Gives a function that types a query, and gives the anchors of the results, best first. */
async function openSearch(page) {
  await page.getByRole('button', { name: 'Search' }).click();
  const box = page.locator('#localsearch-input');
  // The page's clock is moved on by hand, to skip the search box's wait for further keys.
  await page.clock.install();
  const linksFor = async (query, state) => {
    await box.fill(query);
    await page.clock.runFor(250);
    await page.locator('a.result').first().waitFor({ state });
    return page.locator('a.result').evaluateAll((links) => links.map(({ hash }) => hash.slice(1)));
  };
  return async (query) => {
    await linksFor('', 'detached');
    return linksFor(query, 'attached');
  };
}

export function testPages({ open, root }) {
  test('search leads to an operation by its name in lodash', async (each) => {
    const page = await open(each, 'guide.html');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('uniqBy');
    await page.locator('a.result').first().click();
    await page.waitForURL(`${root}api/drop-or-find-repeats.html#distinctby`);
    await page.getByRole('heading', { name: 'distinctBy' }).waitFor();
  });

  test("search puts each function first for its own name, and among the first three for lodash's", async (each) => {
    const search = await openSearch(await open(each, 'guide.html'));
    const missed = [];
    for (const name of FUNCTIONS) {
      const [first] = await search(name);
      if (first.replace('-async', '') !== name.toLowerCase()) missed.push(`${name} finds ${first}`);
    }
    for (const { name, otherName } of otherNames().filter(({ library }) => library === 'lodash')) {
      const found = (await search(otherName)).slice(0, 3);
      if (!found.includes(name.toLowerCase())) missed.push(`${otherName} finds ${found}`);
    }
    assert.deepEqual(missed, []);
  });

  test('every page loads from the site alone, and fits a phone', async (each) => {
    const paths = readdirSync(HTML, { recursive: true }).filter((path) => /(?<!404)\.html$/.test(path));
    assert.ok(paths.length > 25);
    const page = await open(each, '', PHONE);
    const tooWide = [];
    for (const path of paths) {
      await page.goto(root + path);
      if (await page.evaluate(() => document.documentElement.scrollWidth > 360)) tooWide.push(path);
    }
    assert.deepEqual(tooWide, []);
  });

  test("the front page has the speed chart, and follows the system's dark mode", async (each) => {
    const page = await open(each, '', { colorScheme: 'dark' });
    assert.ok(await page.locator('.vp-doc img').evaluate((image) => image.naturalWidth > 0));
    assert.match(await page.locator('html').getAttribute('class'), /\bdark\b/);
  });

  test('a link to a missing file or heading stops the build', () => {
    const pageWith = (link) => ({ source: 'docs/a.md', route: 'a', text: `# Title\n\n[text](${link})` });
    const linked = (link) => withSiteLinks(pageWith(link), [pageWith(link)]);
    assert.match(linked('a.md#title'), /\(\.\/a\.md#title\)/);
    for (const link of ['b.md', 'a.md#other', '#other', 'b.svg'])
      assert.throws(() => linked(link), /Dead link in docs\/a.md/);
  });
}
