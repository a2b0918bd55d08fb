// The playground's picture of a run.
import assert from 'node:assert/strict';
import test from 'node:test';
import { openPlayground } from './controls.js';

const A = 'const a = seq([1, 2, 3]);';
const WHOLE = 'array 3 of 3 read';

/** Programs that read a pipeline twice or in an unusual way, each with the counts of its last reading. */
const COUNTS = {
  'const xs = [2, 1]; assign(xs, seq(xs).sorted())': [
    'array 2 of 2 read',
    'sorted 2 in, 2 out holds all items',
    'assign 2 in',
  ],
  [`${A} a.zip(a).toArray()`]: [WHOLE, WHOLE, 'zip 6 in, 3 out', 'toArray 3 in'],
  [`${A} a.map((n) => n).equals(a)`]: [WHOLE, 'map 3 in, 3 out', WHOLE, 'equals 6 in'],
  [`${A} a.filter((n) => a.includes(n)).sum()`]: [WHOLE, 'filter 3 in, 3 out', 'sum 3 in'],
  [`${A} a.flatMap(() => a).sum()`]: [WHOLE, 'flatMap 3 in, 9 out', 'sum 9 in'],
  [`${A} const early = a[Symbol.iterator](); JSON.stringify(a); early.next()`]: [WHOLE, 'iterator 3 in'],
  [`${A} flow(filter(Boolean), sum())(a)`]: [WHOLE, 'filter 3 in, 3 out', 'sum 3 in'],
  'const xs = [1]; seq(xs).forEach((n) => n < 3 && xs.push(n + 1))': ['array 3 read', 'forEach 3 in'],
  [`${A} const c = a.cached(); c.zip(c).count()`]: [
    WHOLE,
    'cached 3 in, 3 out holds all items read so far',
    'cached 3 read holds all items read so far',
    'zip 6 in, 3 out',
    'count 3 in',
  ],
  'const a = asyncSeq([1, 2, 3]); await Promise.all([a.sum(), a.max()])': [WHOLE, 'max 3 in'],
  'await asyncSeq([1, 2, 3]).pipe(async function* own(ns) { await 0; yield* ns; }).sum()': [
    WHOLE,
    'own 3 in, 3 out',
    'sum 3 in',
  ],
};

export function testPictures(session) {
  test('the picture shows an early exit, buffering, a second input and a stage of your own', async (each) => {
    const { run, headings, rows } = await openPlayground(session, each);
    await run('seq([1, 2, 3, 4]).filter((n) => n > 1).map((n) => -n).first()');
    assert.deepEqual(await headings(), ['array 2 of 4 read', 'filter 2 in, 1 out', 'map 1 in, 1 out', 'first 1 in']);
    assert.deepEqual(await rows(), ['1 ● _ _', '2 2 -2 ●']);

    await run('pipe([2, 1], sorted(), toArray())');
    assert.equal((await headings())[1], 'sorted 2 in, 2 out holds all items');
    assert.deepEqual(await rows(), ['2 ● _', '1 ● _', '_ 1 ●', '_ 2 ●']);

    await run('seq([2, 1]).sorted().take(1).toArray()');
    assert.deepEqual(await rows(), ['2 ● _ _', '1 ● _ _', '_ 1 1 ●']);

    await run('seq([5, 5]).grouped((n) => n, flow(distinct(), count())).first()');
    assert.deepEqual(await rows(), ['5 ● _', '5 ● _', '_ [5, 1] ●']);

    await run('[...seq([7]).zip(Seq.repeat(0))]');
    assert.deepEqual(await rows(), ['7 _ ● _', '_ 0 [7, 0] ●']);

    await run('seq([1]).pipe(function* twice(ns) { for (const n of ns) yield* [n, n]; }).count()');
    assert.deepEqual(await headings(), ['array 1 of 1 read', 'twice 1 in, 2 out', 'count 2 in']);
  });

  test('a long input gets its first items and the counts, and the loop is that of its terminal', async (each) => {
    const { page, run, headings, rows, loop } = await openPlayground(session, each);
    assert.deepEqual(await run('Seq.range(50_000).map((n) => n).sum()'), ['1249975000']);
    assert.equal((await headings())[0], 'range 50,000 of 50,000 read');
    assert.deepEqual((await rows()).slice(5), ['5 5 ●', '⋮ 49,994 more steps']);
    assert.match(await loop(), /\+=.*"sum"/);
    await page.locator('.listing .tok-keyword', { hasText: 'while' }).waitFor();
  });

  test('readings of one pipeline inside another are counted apart', async (each) => {
    const { page, run, headings, notes } = await openPlayground(session, each);
    await run('const ns = Seq.range(20); for (const n of ns) ns.first();');
    assert.deepEqual(await headings(), ['range 1 of 20 read', 'first 1 in']);
    await page.getByLabel('Pipeline').selectOption({ index: 0 });
    assert.deepEqual(await headings(), ['range 20 of 20 read', 'iterator 20 in']);
    assert.match(await notes(), /too many pipelines/);
  });

  test('each use of a pipeline is counted apart, whatever reads it', async (each) => {
    const { run, headings, notes } = await openPlayground(session, each);
    for (const [code, counts] of Object.entries(COUNTS)) {
      await run(code);
      assert.deepEqual(await headings(), counts, code);
      assert.doesNotMatch(await notes(), /differed/, code);
    }
    await run('setTimeout(() => seq([1]).sum(), 100)');
    assert.match(await notes(), /drawn when .* before the last line ends/);
  });
}
