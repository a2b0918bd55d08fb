import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import * as asyncLibrary from '../../../dist/esm/async/index.js';
import * as library from '../../../dist/esm/index.js';
import * as nodeLibrary from '../../../dist/esm/node/index.js';
import { SEARCH_TOPICS } from '../../../docs/site/.vitepress/search-topics.js';
import { search as settings } from '../../../docs/site/.vitepress/search.js';
import { otherNames } from '../../../docs/site/manual/other-names.js';
import { HTML, SITE } from './session.js';

const FUNCTIONS = Object.keys({ ...library, ...asyncLibrary, ...nodeLibrary }).filter((name) => /^[a-z]/.test(name));

/** What a newcomer types, and the anchor of the section that must come first. */
const QUESTIONS = {
  installation: 'install',
  'getting started': 'get-started',
  'bundle size': 'size',
  'when to use': 'when-to-use-it',
  native: 'when-to-use-it',
  CSP: 'content-security-policy',
  PassStage: 'passstage-type',
  keyBy: 'toobject',
  sortBy: 'sortedby',
};

/** Gives a function that types a query, and gives the anchors of the results, best first. */
async function openSearchBox(page) {
  await page.getByRole('button', { name: 'Search' }).click();
  const box = page.locator('#localsearch-input');
  const linksFor = async (query, state) => {
    await box.fill(query);
    await page.locator('a.result').first().waitFor({ state });
    return page.locator('a.result').evaluateAll((links) => links.map(({ hash }) => hash.slice(1)));
  };
  return async (query) => {
    await linksFor('', 'detached');
    return linksFor(query, 'attached');
  };
}

/** The same over the built index, without the page. Typing hundreds of queries would take a minute. */
async function openIndex() {
  const MiniSearch = createRequire(join(SITE, 'package.json'))('minisearch');
  const chunks = join(HTML, 'assets/chunks');
  const file = readdirSync(chunks).find((name) => name.startsWith('@localSearchIndex'));
  const { default: json } = await import(pathToFileURL(join(chunks, file)));
  const { options, searchOptions } = settings.options.miniSearch;
  const index = MiniSearch.loadJSON(json, { ...options, searchOptions });
  return (query) => index.search(query).map(({ id }) => id.split('#')[1]);
}

export function testSearch({ open, root }) {
  test("the search box answers a newcomer's questions as the index does, and leads to the page", async (each) => {
    const page = await open(each, 'guide.html');
    const [searchBox, searchIndex] = [await openSearchBox(page), await openIndex()];
    for (const [query, anchor] of Object.entries(QUESTIONS)) {
      const found = await searchBox(query);
      assert.equal(found[0], anchor, query);
      assert.deepEqual(found, searchIndex(query).slice(0, found.length));
    }
    await searchBox('uniqBy');
    await page.locator('a.result').first().click();
    await page.waitForURL(`${root}api/drop-or-find-repeats.html#distinctby`);
    await page.getByRole('heading', { name: 'distinctBy' }).waitFor();
  });

  test('search puts each function first for its own name, and other names and topics among the first three', async () => {
    const search = await openIndex();
    const missed = [];
    for (const name of FUNCTIONS) {
      const [first] = search(name);
      if (first.replace('-async', '') !== name.toLowerCase()) missed.push(`${name} finds ${first}`);
    }
    const topics = Object.entries(SEARCH_TOPICS).flatMap(([section, queries]) =>
      queries.split(', ').map((query) => [query, section.split('#')[1]]),
    );
    const names = otherNames()
      .filter(({ library }) => library !== 'Array')
      .map(({ name, otherName }) => [otherName, name.toLowerCase()]);
    for (const [query, anchor] of [...topics, ...names]) {
      const found = search(query).slice(0, 3);
      if (!found.includes(anchor)) missed.push(`${query} finds ${found}`);
    }
    assert.deepEqual(missed, []);
  });
}
