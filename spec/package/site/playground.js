import assert from 'node:assert/strict';
import test from 'node:test';
import { readmeExample } from '../../../docs/site/manual/home.js';
import { playgroundPage } from '../../../docs/site/manual/playground.js';
import { hashOf } from '../../../docs/site/playground/address.js';
import { show } from '../../../docs/site/playground/worker/show.js';

/** What a reader can do and see on the playground's page. */
function controlsOf(page) {
  const editor = page.getByRole('textbox', { name: 'Code' });
  const textsOf = (selector) => page.locator(selector).allTextContents();
  const status = (text) => page.getByRole('status').getByText(text).waitFor();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const type = async (code) => {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
  };
  const output = async () => {
    await status('Done.');
    return textsOf('.entry pre');
  };
  return {
    page,
    status,
    press,
    type,
    output,
    code: async () => (await textsOf('.cm-line')).join('\n'),
    notes: async () => (await textsOf('.note')).join('\n'),
    loop: () => page.locator('.listing').textContent(),
    async run(code) {
      await type(code);
      await press('Run');
      return output();
    },
    async headings() {
      const headings = await page.locator('.picture th').allInnerTexts();
      return headings.map((text) => text.replace(/\s+/g, ' '));
    },
    rows: () =>
      page
        .locator('.picture tbody tr')
        .evaluateAll((rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent || '_').join(' '))),
  };
}

export function testPlayground({ open, root, requests }) {
  async function openPlayground(each) {
    const playground = controlsOf(await open(each, 'playground.html'));
    await playground.output();
    return playground;
  }

  test("it opens with the README's example, and each example gives what it says", async (each) => {
    const { page, code, output, rows, notes } = await openPlayground(each);
    assert.equal(await code(), readmeExample());
    for (const example of playgroundPage().frontmatter.examples) {
      await page.getByLabel('Example').selectOption(example.title);
      const expected = new Function(`return ${example.code.split('// => ')[1]}`)();
      assert.deepEqual(await output(), [show([expected]).text]);
      assert.notDeepEqual(await rows(), []);
      assert.doesNotMatch(await notes(), /differed/);
    }
  });

  test('the picture shows an early exit, buffering, a second input and a stage of your own', async (each) => {
    const { run, headings, rows } = await openPlayground(each);
    await run('seq([1, 2, 3, 4]).filter((n) => n > 1).map((n) => -n).first()');
    assert.deepEqual(await headings(), ['array 2 of 4 read', 'filter 2 in, 1 out', 'map 1 in, 1 out', 'first 1 in']);
    assert.deepEqual(await rows(), ['1 ● _ _', '2 2 -2 ●']);

    await run('pipe([2, 1], sorted(), toArray())');
    assert.equal((await headings())[1], 'sorted 2 in, 2 out holds all items');
    assert.deepEqual(await rows(), ['2 ● _', '1 ● _', '_ 1 ●', '_ 2 ●']);

    await run('seq([5, 5]).grouped((n) => n, flow(distinct(), count())).first()');
    assert.deepEqual(await rows(), ['5 ● _', '5 ● _', '_ [5, 1] ●']);

    await run('[...seq([7]).zip(Seq.repeat(0))]');
    assert.deepEqual(await rows(), ['7 _ ● _', '_ 0 [7, 0] ●']);

    await run('seq([1]).pipe(function* twice(ns) { for (const n of ns) yield* [n, n]; }).count()');
    assert.deepEqual(await headings(), ['array 1 of 1 read', 'twice 1 in, 2 out', 'count 2 in']);
  });

  test('a long input gets its first items and the counts, and the loop is that of its terminal', async (each) => {
    const { page, run, headings, rows, loop } = await openPlayground(each);
    assert.deepEqual(await run('Seq.range(50_000).map((n) => n).sum()'), ['1249975000']);
    assert.equal((await headings())[0], 'range 50,000 of 50,000 read');
    assert.deepEqual((await rows()).slice(5), ['5 5 ●', '⋮ 49,994 more steps']);
    assert.match(await loop(), /\+=.*"sum"/);
    await page.locator('.listing .tok-keyword', { hasText: 'while' }).waitFor();
  });

  test('readings of one pipeline inside another are counted apart', async (each) => {
    const { page, run, headings, notes } = await openPlayground(each);
    await run('const ns = Seq.range(20); for (const n of ns) ns.first();');
    assert.deepEqual(await headings(), ['range 1 of 20 read', 'first 1 in']);
    await page.getByLabel('Pipeline').selectOption({ index: 0 });
    assert.deepEqual(await headings(), ['range 20 of 20 read', 'iterator 20 in']);
    assert.match(await notes(), /too many pipelines/);
  });

  test('values are readable, and always text', async (each) => {
    const { page, run } = await openPlayground(each);
    const output = await run(
      `new Map([[[1, 'a'], new Set([2n])]]); console.log('<img src=x>'); seq(['<b>']).toArray()`,
    );
    assert.deepEqual(output, ["Map(1) { [1, 'a'] => Set(1) { 2n } }", '<img src=x>', "['<b>']"]);
    assert.equal(await page.locator('.playground :is(img, b)').count(), 0);
  });

  test('an error is shown with its line', async (each) => {
    const { page, run } = await openPlayground(each);
    assert.match((await run('\nseq([1]).take(-1)'))[0], /^RangeError: take: expected/);
    assert.equal(await page.locator('.error .place').textContent(), 'line 2');
    assert.match((await run('seq([1]'))[0], /^SyntaxError/);
    assert.match((await run("import { lines } from 'seqfuse/node'; lines('a')"))[0], /not 'seqfuse\/node'/);
  });

  test('an endless loop is stopped, and the page stays usable with its text', async (each) => {
    const { page, type, press, status, output, code, run } = await openPlayground(each);
    await type("console.log('before'); while (true);");
    await press('Run');
    await type('while (1);');
    const [before, message] = await output();
    assert.equal(before, 'before');
    assert.match(message, /Stopped after 5 seconds/);
    assert.equal(await code(), 'while (1);');

    const [worker] = await Promise.all([page.waitForEvent('worker'), press('Run')]);
    await Promise.all([worker.waitForEvent('close'), press('Stop')]);
    await status('Stopped.');
    assert.deepEqual(await run('1 + 1'), ['2']);
  });

  test('a huge result, an endless sequence and a flood of output are cut short', async (each) => {
    const { run, notes } = await openPlayground(each);
    assert.match((await run('new Array(5e6).fill(0)'))[0], /… 4,999,900 more/);
    assert.match(await notes(), /too large to show in full/);
    await run('Seq.repeat(1)');
    assert.match(await notes(), /only its first items/);
    assert.equal((await run('for (let n = 0; n < 1e5; n++) console.log(n);')).length, 200);
    assert.match(await notes(), /Only the first 200/);
    const rejections =
      'for (let n = 0; n < 500; n++) Promise.reject(n); await new Promise((wake) => setTimeout(wake, 50));';
    assert.equal((await run(rejections)).filter((text) => text.startsWith('Thrown')).length, 20);
  });

  test("code runs in a worker that has no origin, and cannot call the site's server", async (each) => {
    const { run } = await openPlayground(each);
    const output = await run(`[origin, typeof document]; await fetch('${root}from-the-worker');`);
    assert.deepEqual(output, ["['null', 'undefined']", 'TypeError: Failed to fetch']);
    assert.ok(!requests.some((path) => path.endsWith('from-the-worker')));
  });

  test('a shared link holds the code, which runs only when the reader asks', async (each) => {
    const code = "seq('añ😀').count()";
    const author = await openPlayground(each);
    await author.type(code);
    await author.press('Share');

    const reader = controlsOf(await open(each, author.page.url().slice(root.length)));
    await reader.status('came from a link');
    assert.equal(await reader.code(), code);
    assert.equal(reader.page.frames().length, 1);
    await reader.press('Run');
    assert.deepEqual(await reader.output(), ['3']);

    await reader.page.goto(`${root}playground.html${hashOf('2 + 2')}`);
    await reader.status('came from a link');
    assert.equal(await reader.page.locator('.entry').count(), 0);
    await reader.page.goto(`${root}playground.html#code=%%`);
    await reader.status('damaged');
    assert.equal(await reader.code(), '2 + 2');
  });

  test('a link under an example in the reference opens it', async (each) => {
    const { page, status, press, output } = controlsOf(await open(each, 'api/pipelines.html'));
    await page.getByRole('link', { name: 'Open in the playground' }).first().click();
    await status('came from a link');
    await press('Run');
    assert.deepEqual(await output(), ['[2, 3, 4]']);
  });
}
