import { Seq } from 'seqfuse';
import { Output } from '../../lib/plugin/writing/output.js';
import { bothWays, fuse, load, moduleOf } from '../support/fusing.js';
import { once } from '../support/probes.js';

const reasonsOf = ({ sites }) => sites.flatMap(({ reason }) => reason ?? []);

function outcomeOf(run, args) {
  try {
    return run(...args);
  } catch (error) {
    return `${error}`;
  }
}

/** Expects that a function needs no library and acts as it did, and gives the outcome. `argsOf` makes its arguments. */
function fusedOutcome(text, argsOf = () => []) {
  const built = bothWays(text);
  expect(reasonsOf(built)).toEqual([]);
  const ownLines = built.code.split('\n').slice(1, text.split('\n').length + 1);
  expect(ownLines.join()).not.toMatch(/\b(seq|pipe|flow|filter|map|summary|take)\(/);
  const outcome = outcomeOf(built.fused, argsOf());
  expect(outcome).toEqual(outcomeOf(built.plain, argsOf()));
  return outcome;
}

describe('what stays within a file is fused', () => {
  test.each([
    ['const odd = seq(xs).filter((x) => x % 2); return odd.sum() / odd.count();', 2],
    ['const a = seq(xs).map((x) => -x), b = a.take(2); return [[...a], Array.from(b), new Set(b).size];', [[-1, -2, -3], [-1, -2], 2]],
    ['const all = seq(xs); let n = 0; for (const x of all) for (const y of all) n += x * y; return n;', 36],
    ['const big = pipe(xs, filter((x) => x > 1)); return pipe(xs, zip(big), toArray());', [[1, 2], [2, 3]]],
    ['const few = seq(xs).take(2); return seq(xs).flatMap((x) => few.map((y) => x * y)).sum();', 18],
    ['const few = seq(xs).take(2); return seq(xs).flatMap(() => few).sum();', 9],
    ['const top = flow(reversed(), take(2)); return [pipe(xs, top, sum()), seq(xs).pipe(top).pipe(top).join()];', [5, '2,3']],
    ['const total = flow(map((x) => x * x), sum(), String); return total(xs) + total([2]);', '144'],
    ['const n = count(), totals = summary({ n, most: max() }); return [totals(xs), seq(xs).pipe(totals)];', Array(2).fill({ n: 3, most: 3 })],
    ['const total = sum(); return seq(xs).grouped((x) => x % 2, total).toObject();', { 0: 2, 1: 4 }],
    ['const best = flow(map((x) => -x), min(), (n) => [n]); return seq(xs).grouped((x) => x % 2, best).toObject();', { 0: [-2], 1: [-3] }],
    ['const rest = flow(map((x) => x > 1 ? -x : x.a.b), drop(1), sum()); return seq(xs).summary({ rest });', { rest: -5 }],
    ['const end = flow(map((x, i) => i > 1 ? -x : x.a.b), indexed(), last()); return seq(xs).summary({ end });', { end: [2, -3] }],
    ['return seq(xs).summary({ all: flow(grouped((x) => x % 2, flow(distinct(), count())), toObject()) });', { all: { 0: 1, 1: 2 } }],
    ['const all = [], add = into(all); add(xs); pipe(xs, take(1), add); return all;', [1, 2, 3, 1]],
    ['return pipe(xs, sorted(), toArray(), (items) => items.length, String);', '3'],
    ['const size = flow(filter(Array.isArray), sumBy((part) => size(part) + 1)); return size([[[]], [], 4]);', 3],
  ])('%s', (body, expected) => {
    for (const xs of [[1, 2, 3], new Set([1, 2, 3]), Seq.of(1, 2, 3)]) {
      expect(fusedOutcome(`(xs) => { ${body} }`, () => [xs])).toEqual(expected);
    }
  }); // prettier-ignore

  test('from a function above the definition, and through type assertions', () => {
    const text = moduleOf(`const run = () => pipe([1, 2], (top as any)!, sum());
      const top: unknown = <any>take(1); export default run();`);
    const built = fuse(text, 'ts');
    expect([reasonsOf(built), load(built.code, 'ts').default]).toEqual([[], 1]);
  });
});

describe('a definition acts where it is written', () => {
  test('its arguments are evaluated once, and its source is read afresh at each use', () => {
    const text = `() => {
      let xs = [1, 2, 3], n = 2;
      const same = xs;
      const kept = seq(xs).drop(--n);
      const before = kept.sum();
      xs = []; same.push(4);
      return [before, kept.sum(), n];
    }`;
    expect(fusedOutcome(text)).toEqual([5, 9, 1]);
  });

  test('a bad argument is refused there, even if nothing uses it', () => {
    expect(fusedOutcome('(n) => { const top = flow(take(n)); }', () => [-1])).toMatch(/^RangeError: take/);
    expect(fusedOutcome('(xs) => { const all = seq(xs).take(1); }')).toMatch(/^TypeError: seq/);
    expect(fusedOutcome('(f) => { const total = flow(sum(), f); }')).toMatch(/^TypeError: flow/);
  });

  test('an array of orders counts as it was there', () => {
    const text = `(xs) => {
      const orders = ['desc'];
      const kept = sortedBy((x) => [x], orders);
      orders[0] = 'sideways';
      return pipe(xs, kept, toArray());
    }`;
    for (const xs of [[1, 2], Seq.of(1, 2)]) expect(fusedOutcome(text, () => [xs])).toEqual([2, 1]);
  });

  test.each([
    'const kept = seq(xs).map((x) => x); kept.first(); return kept.sum();',
    'const all = seq(xs), kept = all.take(1); kept.sum(); return [...all];',
    'const kept = zip(xs); pipe([1], kept, toArray()); return pipe([1], kept, toArray());',
  ])('a one-shot source is refused the second time: %s', (body) => {
    expect(fusedOutcome(`(xs) => { ${body} }`, () => [once([1, 2])])).toMatch(/one-shot/);
  });
});

describe('what may be seen from elsewhere stays with the library, and is reported', () => {
  test.each([
    ['export const kept = P; kept.sum();', 'is exported'],
    ['namespace N { export const kept = P; kept.sum(); }', 'is exported'],
    ['let kept = P; kept = kept.take(1); kept.sum();', 'is reassigned'],
    ['const kept = P; eval("kept");', 'may be read by eval'],
    ['const kept = P; kept.sum();\nexport { kept };', 'is passed on, on line 3'],
    ['const kept = P; kept.sum(); log({ kept });', 'is passed on, on line 2'],
    ['kept.sum(); const kept = P;', 'is passed on, on line 2'],
    ['const kept = flow(sum()); [[1]].map(kept);', 'is passed on, on line 2'],
    ['const kept = pipe([1], take(1)); kept.sum();', 'is passed on, on line 2'],
    ['const kept = P; kept.cached().sum();', 'is not fused on line 2: cached has no loop form'],
    ['const kept = P; export const more = kept.take(1);', 'is not fused on line 2: it is kept in more, which is exported'],
  ])('%s', (body, fate) => {
    const text = moduleOf(body.replace('P', 'seq([1]).map(String)'));
    const built = fuse(text, 'ts');
    expect([built.code, reasonsOf(built)]).toEqual([text, [`it is kept in kept, which ${fate}`]]);
  }); // prettier-ignore

  test('a variable at the top of a component, which its template can read', () => {
    const text = `<script setup>${moduleOf('const kept = seq([1]).map(String); kept.join();')}</script>`;
    expect(reasonsOf(fuse(text, 'component'))).toEqual(['it is kept in kept, which the template may read']);
  });

  test('the pipelines that read such a variable are still fused', () => {
    const text = moduleOf('export const kept = seq([1, 2]).take(1); export default seq([5]).concat(kept).sum();');
    const { sites, code } = fuse(text);
    expect([sites.map(({ fused }) => fused), load(code).default]).toEqual([[false, true], 6]); // prettier-ignore
  });

  test('definitions that use each other', () => {
    expect(reasonsOf(fuse(moduleOf('const a = flow(b), b = flow(a); a([]);')))).toHaveLength(2);
  });
});

describe('many variables, each built on the one before', () => {
  function chainOf(first, step, use) {
    const steps = Array.from({ length: 40 }, (_, at) => `const v${at + 1} = ${step.replaceAll('#', `v${at}`)};`);
    return moduleOf([`const v0 = ${first};`, ...steps, use.replace('#', 'v40')].join('\n'));
  }

  test('are all given up at once, if the last is exported', () => {
    const text = chainOf('seq([1]).map(String)', '#.map(String)', 'export { # };');
    const writes = jest.spyOn(Output.prototype, 'transaction');
    const built = fuse(text);
    const attempts = writes.mock.calls.length;
    writes.mockRestore();
    expect([built.code, attempts]).toEqual([text, 41]);
    expect(reasonsOf(built)).toEqual([expect.stringMatching(/^it is kept in v0, .* v40, which is passed on/)]);
  });

  test.each([
    ['seq([1]).map(String)', '#.concat(#)', '#.first();'],
    ['flow(map(String))', 'flow(#, #)', 'pipe([1], #, first());'],
    ['sum()', 'summary({ a: #, b: # })', 'pipe([1], #);'],
  ])('are left alone if each doubles the pipeline: %s, %s', (...parts) => {
    const text = chainOf(...parts);
    expect(fuse(text).code).toBe(text);
  });
});
