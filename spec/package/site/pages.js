import assert from 'node:assert/strict';
import test from 'node:test';
import { withSiteLinks } from '../../../docs/site/manual/links.js';
import { repositoryAddress } from '../../../docs/site/manual/repository.js';
import { startPage } from '../../../docs/site/manual/start.js';

export function testPages({ open, root }) {
  test("the front page helps to choose, with the README's table and chart", async (each) => {
    const page = await open(each, '');
    const choosing = page.locator('#when-to-use-it ~ table').first();
    const onFrontPage = await choosing.textContent();
    assert.match(onFrontPage, /es-toolkit/);
    assert.ok(await page.locator('.vp-doc img').evaluate((image) => image.naturalWidth > 0));
    await page.goto(`${root}start.html`);
    assert.equal(await choosing.textContent(), onFrontPage);
  });

  test('"Get started" has the install line alone, and the repository that the environment names', async (each) => {
    const page = await open(each, 'start.html');
    assert.match(await page.locator('#install ~ div pre').first().textContent(), /^npm install .*$/);
    assert.equal(await page.locator('#install + p a').getAttribute('href'), 'https://forge.example/owner/name');
    const inTopBar = page.getByRole('link', { name: 'Repository', exact: true });
    assert.equal(await inTopBar.getAttribute('href'), 'https://forge.example/owner/name');

    assert.equal(repositoryAddress({ CI_PROJECT_URL: 'https://forge.example/a/b' }), 'https://forge.example/a/b');
    assert.equal(repositoryAddress({}), undefined);
    assert.doesNotMatch(startPage({}).text, /The repository is at/);
  });

  test('the reference leads to its types and terms, and gives the right equivalents', async (each) => {
    const page = await open(each, 'api/sort-and-reorder.html');
    assert.match(await page.locator('#sorted ~ p:has-text("Elsewhere")').first().textContent(), /sort in Remeda/);
    const addressOf = (name) =>
      page
        .getByRole('link', { name, exact: true })
        .first()
        .evaluate((link) => link.href);
    assert.equal(await addressOf('indexed view'), `${root}guide.html#indexed-views`);
    for (const type of ['PassStage', 'ItemCallback', 'KeyOrder']) {
      assert.equal(await addressOf(type), `${root}api/types.html#${type.toLowerCase()}-type`);
    }
    await page.getByRole('link', { name: 'KeyOrder' }).click();
    assert.match(await page.locator('#keyorder-type ~ div pre').first().textContent(), /^type KeyOrder</);
  });

  test('a link to a missing file or heading stops the build', () => {
    const pageWith = (link) => ({ source: 'docs/a.md', route: 'a', text: `# Title\n\n[text](${link})` });
    const linked = (link) => withSiteLinks(pageWith(link), [pageWith(link)]);
    assert.match(linked('a.md#title'), /\(\.\/a\.md#title\)/);
    for (const link of ['b.md', 'a.md#other', '#other', 'b.svg'])
      assert.throws(() => linked(link), /Dead link in docs\/a.md/);
  });
}
