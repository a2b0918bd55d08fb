import assert from 'node:assert/strict';
import test from 'node:test';
import { readmeExample } from '../../../docs/site/manual/home.js';
import { playgroundPage } from '../../../docs/site/manual/playground.js';
import { codeIn, hasCode, hashOf } from '../../../docs/site/playground/address.js';
import { show } from '../../../docs/site/playground/worker/show.js';
import { contrastOf, READABLE_CONTRAST } from './contrast.js';
import { controlsOf, openPlayground } from './controls.js';

export function testPlayground(session) {
  const { open, root, requests } = session;

  test("it opens with the README's example, and each example gives what it says", async (each) => {
    const { page, code, output, rows, notes } = await openPlayground(session, each);
    assert.equal(await code(), readmeExample());
    for (const example of playgroundPage().frontmatter.examples) {
      await page.getByLabel('Example').selectOption(example.title);
      const expected = new Function(`return ${example.code.split('// => ')[1]}`)();
      assert.deepEqual(await output(), [show([expected]).text]);
      assert.notDeepEqual(await rows(), []);
      assert.doesNotMatch(await notes(), /differed/);
      const hidden = await page.locator('.picture').evaluate((picture) => picture.scrollWidth - picture.clientWidth);
      assert.equal(hidden, 0, `The picture of "${example.title}" is cut off`);
    }
  });

  test('values are readable, and always text', async (each) => {
    const { page, run } = await openPlayground(session, each);
    const output = await run(
      `new Map([[[1, 'a'], new Set([2n])]]); console.log('<img src=x>'); seq(['<b>']).toArray()`,
    );
    assert.deepEqual(output, ["Map(1) { [1, 'a'] => Set(1) { 2n } }", '<img src=x>', "['<b>']"]);
    assert.equal(await page.locator('.playground :is(img, b)').count(), 0);
  });

  test('an error is shown with its line', async (each) => {
    const { page, run } = await openPlayground(session, each);
    assert.match((await run('\nseq([1]).take(-1)'))[0], /^RangeError: take: expected/);
    assert.equal(await page.locator('.error .place').textContent(), 'line 2');
    assert.match((await run('seq([1]'))[0], /^SyntaxError/);
    assert.match((await run("import { lines } from 'seqfuse/node'; lines('a')"))[0], /not 'seqfuse\/node'/);
  });

  test('the line of an error is the one that failed', async (each) => {
    const { page, run } = await openPlayground(session, each);
    const places = {
      'seq([1])\n  .map(String)\n  .take(-1)\n  .toArray()': 'line 3',
      'seq([null])\n  .map((item: any) => {\n    return item.name;\n  })\n  .toArray()': 'line 3',
      "function parse() {\n  return JSON.parse('{');\n}\n\nimport { of } from 'seqfuse';\npipe(of(1), forEach(parse))":
        'line 2',
      "await asyncSeq([1])\n  .map(async () => {\n    await 0;\n    throw new Error('late');\n  })\n  .sum()": 'line 4',
      'setTimeout(() => {\n  missing();\n});\nawait new Promise((wake) => setTimeout(wake, 20));': 'line 2',
      "1;\nif (true) {\n  throw 'no stack';\n}": 'lines 2–4',
      '1;\n2 +* 2;': 'line 2',
    };
    for (const [code, place] of Object.entries(places)) {
      await run(code);
      assert.equal(await page.locator('.error .place').textContent(), place, code);
    }
  });

  test('a result is marked as old while the code differs from what ran', async (each) => {
    const { page, run, type, status } = await openPlayground(session, each);
    await run('1 + 1');
    await type('1 + 2');
    await status('The code has changed');
    assert.equal(await page.locator('.playground.stale').count(), 1);
    await type('1 + 1');
    await status('Done.');
  });

  test('Find and Replace can be read in dark mode', async (each) => {
    const { page } = await openPlayground(session, each, { colorScheme: 'dark' });
    await page.getByRole('textbox', { name: 'Code' }).press('ControlOrMeta+f');
    const controls = await page.locator('.cm-search :is(.cm-textfield, button, label)').all();
    assert.ok(controls.length > 8);
    for (const control of controls) assert.ok((await contrastOf(control)) > READABLE_CONTRAST);
  });

  test('a link that is cut short anywhere is refused, and an older link still opens', async (each) => {
    const hash = hashOf("seq('añ😀').count()");
    for (let length = 2; length < hash.length; length++) {
      assert.ok(hasCode(hash.slice(0, length)));
      assert.throws(() => codeIn(hash.slice(0, length)));
    }
    const { page, status, code } = controlsOf(await open(each, `playground.html${hash.slice(0, -4)}`));
    await status('cut short');
    assert.equal(await code(), '');
    await page.goto(`${root}playground.html#code=MSArIDE`);
    await status('older kind');
    assert.equal(await code(), '1 + 1');
  });

  test('an endless loop is stopped, and the page stays usable with its text', async (each) => {
    const { page, type, press, status, code, run } = await openPlayground(session, each);
    await type("console.log('before'); while (true);");
    await press('Run');
    await type('while (1);');
    await status('The code has changed');
    const [before, message] = await page.locator('.entry pre').allTextContents();
    assert.equal(before, 'before');
    assert.match(message, /Stopped after 5 seconds/);
    assert.equal(await code(), 'while (1);');

    const [worker] = await Promise.all([page.waitForEvent('worker'), press('Run')]);
    await Promise.all([worker.waitForEvent('close'), press('Stop')]);
    await status('Stopped.');
    assert.deepEqual(await run('1 + 1'), ['2']);
  });

  test('a huge result, an endless sequence and a flood of output are cut short', async (each) => {
    const { run, notes } = await openPlayground(session, each);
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
    const { run } = await openPlayground(session, each);
    const output = await run(`[origin, typeof document]; await fetch('${root}from-the-worker');`);
    assert.deepEqual(output, ["['null', 'undefined']", 'TypeError: Failed to fetch']);
    assert.ok(!requests.some((path) => path.endsWith('from-the-worker')));
  });

  test('a shared link holds the code, which runs only when the reader asks', async (each) => {
    const code = "seq('añ😀').count()";
    const author = await openPlayground(session, each);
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
