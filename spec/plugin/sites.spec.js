import { SourceMap } from 'node:module';
import { generate, iterate, range, Seq, seq } from 'seqfuse';
import { bothWays, fuse, load, moduleOf, reExports } from '../support/fusing.js';
import { probe } from '../support/probes.js';

const verdictsOf = ({ sites }) => sites.map(({ reason }) => reason ?? 'fused');

function outcomeOf(run, args) {
  try {
    return { result: run(...args) };
  } catch (error) {
    return { error: `${error}` };
  }
}

/** Expects that a function's one pipeline is fused and acts as it did, and gives the outcome. */
function fusedOutcome(text, ...args) {
  const built = bothWays(text);
  expect(verdictsOf(built)).toEqual(['fused']);
  const outcome = outcomeOf(built.fused, args);
  expect(outcome).toEqual(outcomeOf(built.plain, args));
  return outcome.error ?? outcome.result;
}

/** The default export of a module with the plugin, which must equal that without, and what was reported. */
function run(text, language) {
  const built = fuse(text, language);
  const result = load(built.code, language).default;
  expect(result).toEqual(load(text, language).default);
  return [result, ...verdictsOf(built)];
}

describe('names', () => {
  test('renamed and namespace imports count', () => {
    const text = `import { seq as from, pipe as through, 'sum' as total } from 'seqfuse';
      import * as S from 'seqfuse';
      export default [from([1, 2]).sum(), through([3], total()), S.pipe(S.range(4), S.sum()), S.Seq.of(5).sum()];`;
    expect(run(text)).toEqual([[3, 3, 6, 5], 'fused', 'fused', 'fused', 'fused']);
  });

  test.each([
    'function f(seq) { return CALL; } export default f(own);',
    'function f({ a: [seq] }) { return CALL; } export default f({ a: [own] });',
    'function f() { { var seq = own; } return CALL; } export default f();',
    'function f() { return CALL; function seq() { return own(); } } export default f();',
    'function f() { const g = () => CALL; let seq = own; return g(); } export default f();',
    'export default (function seq(x) { return x ? own() : CALL; })();',
    'let r; try { throw own; } catch (seq) { r = CALL; } export default r;',
    'let r; for (const seq of [own]) r = CALL; export default r;',
    'let r; switch (1) { case 1: const seq = own; default: r = CALL; } export default r;',
  ])('a local that shadows an import does not: %s', (body) => {
    const text = moduleOf(`const own = () => ({ sum: () => 'own' }); ${body.replace('CALL', 'seq([1]).sum()')}`);
    expect(run(text)).toEqual(['own']);
  });

  test('the same name from another module does not', () => {
    const text = "import { seq } from 'other'; import 'seqfuse'; seq([1]).sum();";
    expect(fuse(text)).toEqual({ sites: [], code: text });
  });

  test('a constant is known only where it is in scope', () => {
    const text = moduleOf(`const n = 1, { length } = 'ab'; let changed = 1; changed++;
      const f = (n) => seq([1, 2, 3]).take(n).sum();
      export default [f(3), seq([1, 2, 3]).take(length).sum(), seq([1, 2, 3]).take(changed).sum()];`);
    expect(run(text)).toEqual([[6, 3, 3], 'fused', 'fused', 'fused']);
  });

  test("the module's own names do not reach the loops", () => {
    const text = moduleOf(`const Array = 1, Map = 2, Set = 3, Symbol = 4, Math = 5, Infinity = 1, _sf_View = 7;
      export default [seq([1, 2]).zip('ab').toMap(), [...seq([1, 1, 2]).take(Infinity).distinct()], _sf_View];`);
    expect(run(text)).toEqual([[new Map([[1, 'a'], [2, 'b']]), [1], 7], 'fused', 'fused']); // prettier-ignore
  });
});

describe("the user's expressions", () => {
  test('keep their this, arguments, await and yield', async () => {
    const { fused, sites } = bothWays(`async function* () {
      return seq(await this.items).map((x) => x * this.factor + arguments[0]).take(yield).toArray();
    }`);
    const running = fused.call({ items: Promise.resolve([1, 2, 3]), factor: 10 }, 1);
    await running.next();
    expect([(await running.next(2)).value, sites[0].fused]).toEqual([[11, 21], true]);
  });

  test('a callback gets no this, and all the arguments that it can see', () => {
    const seen = 'function () { return [this, ...arguments]; }';
    expect(fusedOutcome(`() => seq(['a']).map(${seen}).first()`)).toEqual([undefined, 'a', 0]);
    expect(fusedOutcome(`() => { for (const x of seq(['a']).map(${seen})) return x; }`)).toEqual([undefined, 'a', 0]);
    expect(fusedOutcome(`() => seq(['a']).map((...all) => all).first()`)).toEqual(['a', 0]);
  });

  test('a bad argument is refused before a later one is evaluated', () => {
    const later = () => JSON.parse('evaluated');
    expect(fusedOutcome('(n, later) => seq([1]).take(n).map(later()).sum()', -1, later)).toMatch(/^RangeError: take/);
    expect(fusedOutcome('(xs, later) => seq(xs).map(later()).sum()', null, later)).toMatch(/^TypeError: seq/);
    expect(fusedOutcome('(xs, later) => pipe(xs, map(later()), sum())', null, later)).toMatch(/^SyntaxError/);
  });

  test('text that looks like the output stays text', () => {
    const separator = '\'"`${x}$& break fused; /* parameters */ Array \u2028';
    const text = `(xs) => seq(xs).join(${JSON.stringify(separator)})`;
    for (const xs of [[1, 2], seq([1, 2])]) expect(fusedOutcome(text, xs)).toBe(`1${separator}2`);
  });

  test('brackets, comments, optional calls and characters of any width are kept apart', () => {
    const text = `() => { /* é😀 */ return(seq(('é😀', [1, 2])) // one
      .map((x) => x + '😀'))
      ?.toArray(/* two */).length; }`;
    expect(fusedOutcome(text)).toBe(2);
  });

  test.each([
    ['(xs) => seq(xs).filter((x) => x > LIMIT).count()', 1],
    ['(xs, n) => seq(xs).filter((x) => x > 0).count((x) => x > n)', 0],
    ['function (xs) { return seq(xs).count(() => this); }', 0],
    ['(xs) => { const first = () => xs[0]; return seq(xs).count((x) => x > 0); }', 0],
  ])('an arrow is made only once if that keeps nothing alive: %s', (text, reused) => {
    expect(bothWays(text).code.split('\n')[1].split(' ?? ')).toHaveLength(reused + 1);
  });

  test('a reused arrow gets no name from the plugin, which would show in stack traces', () => {
    const { fused } = bothWays('() => seq([1]).map(() => Error().stack).first()');
    expect(fused()).not.toMatch(/_sf_var/);
  });

  test('an arrow with JSX is made anew, as it may call a local `h`', () => {
    const { code } = fuse(moduleOf('const render = (h, xs) => seq(xs).map((x) => <b>{x}</b>).toArray();'), 'jsx');
    expect(code.split('\n')[1]).toMatch(/_fused\(false, xs, +\(x\) => <b>/);
  });

  test('a reused arrow sees a variable of the module change', () => {
    const text = moduleOf('let n = 1; const f = () => seq([1]).sumBy((x) => x * n++); export default [f(), f()];');
    expect(run(text)).toEqual([[1, 2], 'fused']);
  });

  test('no space is needed after a comma', () => {
    expect(fusedOutcome('() => seq([1,2]).flatMap((x) => Seq.range(x,5).map((y) => x*y)).sum()')).toBe(28);
  });

  test('a site may be entered again from its own callback', () => {
    const text = 'function size(tree) { return 1 + seq(tree).map(size).sum(); }';
    expect(fusedOutcome(text, [[], [[], []]])).toBe(5);
  });
});

describe('sources', () => {
  test.each([
    ['(xs) => pipe(xs, map((x) => x), toArray())', [range(Infinity)], /^RangeError: toArray/],
    ['(xs) => seq(xs).sorted().first()', [Seq.repeat(1)], /^RangeError: sorted/],
    ['(xs, n) => seq(xs).take(n).count()', [iterate(0, (x) => x), Infinity], /^RangeError: count/],
    ['(n) => Seq.range(n).filter(Boolean).sum()', [Infinity], /^RangeError: sum/],
    ['(n) => Seq.repeat(1, n).sum()', [Infinity], /^RangeError: sum/],
    ['(n) => seq([1]).resized(n, 0).sum()', [Infinity], /^RangeError: sum/],
    ['() => Seq.iterate(0, (x) => x).zip(range(Infinity)).last()', [], /^RangeError: last/],
    ['(xs) => seq(xs).concat(repeat(1)).sum()', [[1]], /^RangeError: sum/],
    ['(xs) => seq(xs).cycle().join()', [[1]], /^RangeError: join/],
    ['(xs) => seq(xs).cycle().join()', [[]], /^$/],
    ['(xs) => seq(xs).zip(iterate(0, (x) => x + 1)).join(" ")', [['a', 'b']], /^a,0 b,1$/],
    ['(xs) => seq([1]).difference(xs).first()', [range(Infinity)], /^RangeError: difference/],
  ])('endless: %s', (text, args, expected) => expect(fusedOutcome(text, ...args)).toMatch(expected));

  test.each([
    ['(xs) => seq(xs).filter((x) => x).map((x) => -x).toArray()', 1],
    ['(xs, f) => seq(xs).grouped(f, count()).toMap()', 1],
    ['(xs) => seq(xs).map((x) => -x).reversed().toArray()', 3],
  ])('one loop reads them all, unless an array is read by position: %s', (text, loops) => {
    expect(bothWays(text).code.match(/\barg_1\(|\.add\(/g)).toHaveLength(loops);
  });

  test('from the fourth site with the same loop on, the loop for other sources is shared', () => {
    const factors = [1, 2, 3, 4, 5, 6];
    const { code, fused } = bothWays(`(xs) => [${factors.map((n) => `seq(xs).map((x) => x * ${n}).sum()`)}]`);
    expect([code.match(/function \w+_fused/g).length, code.match(/function \w+_general/g).length]).toEqual([6, 1]);
    for (const xs of [[1], new Set([1]), Seq.of(1)]) expect(fused(xs)).toEqual(factors);
  });

  test('an indexed view is still read by position', () => {
    const squares = generate(1e12, (i) => i * i);
    expect(fusedOutcome('(xs) => pipe(xs, map((x) => -x), count())', squares)).toBe(1e12);
    expect(fusedOutcome('(xs) => seq(xs).take(4).reversed().toArray()', squares)).toEqual([9, 4, 1, 0]);
  });

  test('a one-shot Seq refuses a second traversal', () => {
    for (const text of ['(xs) => seq(xs).sum()', '(xs) => pipe(xs, sum())']) {
      const [{ fused }, oneShot] = [bothWays(text), seq([1, 2].values())];
      expect(fused(oneShot)).toBe(3);
      expect(() => fused(oneShot)).toThrow(/one-shot/);
    }
  });

  test("a subclass's methods count in a chain, and not in a pipe", () => {
    class Odd extends Seq {
      count = () => 'own';
      *[Symbol.iterator]() {}
    }
    expect(fusedOutcome('(xs) => seq(xs).count()', new Odd([1, 2]))).toBe('own');
    expect(fusedOutcome('(xs) => pipe(xs, sum())', new Odd([1, 2]))).toBe(3);
  });

  test('a number that calls for another form than was guessed gives the same', () => {
    for (const n of [-2, 0, 1, 2, 9, Infinity]) {
      for (const call of ['drop(n)', 'takeLast(n)', 'sliced(n, 3)', 'windows(n)', 'rotated(n)']) {
        fusedOutcome(`(n) => seq([1, 2, 3, 4]).${call}.at(-1 * 1)`, n);
      }
    }
  });
});

describe('other readers of an iterable', () => {
  test.each([
    ['Array.from(P)', [[1, 2], [2, 4]]],
    ['new Set(P).size', 2],
    ['new Map(P).get(2)', 4],
    ['Object.fromEntries(P)', { 1: 2, 2: 4 }],
    ['[...(function* () { yield* P; })()].length', 2],
    ['Math.max(...P.values())', 4],
  ])('%s', (reader, expected) => {
    const text = `(xs) => ${reader.replace('P', 'seq(xs).map((x) => [x, x * 2])')}`;
    for (const xs of [[1, 2], new Set([1, 2]), Seq.of(1, 2)]) expect(fusedOutcome(text, xs)).toEqual(expected);
  }); // prettier-ignore

  test.each(['new Map', 'Object.fromEntries'])('%s calls no callback after the first bad pair', (reader) => {
    const text = `(xs) => {
      const seen = [];
      try { ${reader}(seq(xs).tap((x) => seen.push(x))); } catch (error) { return [error.name, seen]; }
    }`;
    expect(fusedOutcome(text, [[1, 2], 3, [4, 5]])).toEqual(['TypeError', [[1, 2], 3]]);
  });

  test('a pattern reads no more than it takes, and closes the source', () => {
    const source = probe([1, 2, 3]);
    expect(fusedOutcome('(xs) => { const [a, b] = seq(xs).map((x) => -x); return a + b; }', source)).toBe(-3);
    // It has run twice: with the plugin, and without.
    expect(source.counts).toEqual({ opened: 2, reads: 4, closed: 2 });
  });
});

describe('nested pipelines become part of the outer one', () => {
  test.each([
    ['(xs) => seq(xs).flatMap((x) => seq(xs).map((y) => x * y)).toArray()', [1, 2, 2, 4]],
    ['(xs) => pipe(xs, flatMap((x) => { const n = x + 1; return pipe(range(n), drop(1)); }), toArray())', [1, 1, 2]],
    ['(xs) => [...seq(xs).flatMap((x) => Seq.range(x).flatMap((y) => seq(xs).take(y + 1)))]', [1, 1, 1, 2]],
    ['(xs) => seq(xs).zip(seq(xs).filter((x) => x > 1)).toArray()', [[1, 2]]],
    ['(xs) => pipe(pipe(xs, reversed()), concat(range(2)), toArray())', [2, 1, 0, 1]],
    ['(xs) => seq(xs).grouped(() => 0, summary({ n: count(), "1": maxBy((x) => -x) })).first()', [0, { n: 2, 1: 1 }]],
  ])('%s', (text, expected) => {
    for (const xs of [[1, 2], new Set([1, 2]), range(1, 3), Seq.of(1, 2)])
      expect(fusedOutcome(text, xs)).toEqual(expected);
  });
});

describe('the arrows of a nested pipeline see the variables that they saw', () => {
  test.each([
    ['(x) => seq(ys).map(y => x * y)', [10, 20]],
    ['x => pipe(ys, map(() => x), take(\n1))', [1, 2]],
    ['(x, i) => seq(ys).filter((y) => y > i).map((...all) => [x, all].join())', ['1,10,0', '2,10,0']],
    ['(x) => seq(ys).map((y, i, z = x) => () => z + y).map((f) => f())', [11, 12]],
    ['(x) => generate(1, () => x)', [1, 2]],
    ['(x) => seq([x]).map((x) => -x).map((y) => x * y)', [-1, -4]],
    ['(x) => seq([x, x]).map(() => x++)', [1, 2, 2, 3]],
    ['(x, i) => seq([i = 7]).map(() => x + i)', [8, 9]],
    ['(x) => seq(ys).map((y, i, z = x) => { const x = 0; return z + x; })', [1, 2]],
    ['(x) => seq(ys).map(() => eval(`x`))', [1, 2]],
    ['(x) => (seq(ys).map((y) => x * y))', [10, 20]],
    ['({ z = 3 }) => seq(ys).map((y) => z * y)', [30, 30]],
    ['(x) => seq(ys.slice()).take(ys.length).map((y) => x * y)', [10, 20]],
    ['(x) => seq(ys).flatMap((y) => seq([3]).map((z) => x * y * z)).map((n) => n + x)', [31, 62]],
    ['(x) => seq(ys).grouped((y) => y * x, sumBy(() => x)).map(String)', ['10,1', '20,2']],
  ])('%s', (arrow, expected) => {
    const text = `(xs, ys) => seq(xs).flatMap(${arrow}).toArray()`;
    // The second and third leave the inner and the outer pipeline to the library.
    const inputs = [[[1, 2], [10]], [[1, 2], Object.assign(new Set([10]), { slice: () => new Set([10]), length: 1 })], [Seq.of(1, 2), [10]]]; // prettier-ignore
    for (const args of inputs) expect(fusedOutcome(text, ...args)).toEqual(expected);
  });

  test('through a type assertion too', () => {
    const text = moduleOf('export default seq([1]).flatMap((x) => seq([0, 0]).map(() => (x satisfies 1)++)).join();');
    expect(run(text, 'ts')).toEqual(['1,2', 'fused']);
  });

  test('as tags too', () => {
    const text = moduleOf(`const element = (tag) => tag;
      export default seq([{ tag: 'b' }]).flatMap((x, I) => seq([1]).map(() => [<x.tag />, <I />])).toArray();`);
    expect(run(text, 'tsx')).toEqual([[['b', 0]], 'fused']);
  });
});

describe('what is left alone is reported with its line and a reason', () => {
  test.each([
    ['seq(xs).map(f)', /does not end in a terminal/],
    ['seq(xs).pipe(f).sum()', /not a direct call/],
    ['seq(xs).own().sum()', /own is not an operation/],
    ['seq(xs).pipe(first())', /may have to make a Seq/],
    ['seq(xs).pipe(toArray(), f)', /may have to make a Seq/],
    ['seq(xs).grouped(f, flow(map(f))).first()', /a flow cannot take its items one at a time/],
    ['seq(xs).grouped(f, flow(tap(f), sum())).first()', /a flow cannot take its items one at a time/],
    ['seq(xs).grouped(f, flow(cycle(), first())).first()', /a flow cannot take its items one at a time/],
    ['seq(xs).grouped(f, flow(sum(), f)).first()', /not written in place/],
    ['pipe(xs, f, sum())', /not a direct call/],
    ['pipe(xs, map, sum())', /not a direct call/],
    ['seq(xs).zip(...xs).count()', /spread/],
    ['seq(xs).sum(f)', /more arguments than it takes/],
    ['seq(xs).flat(2).sum()', /it will throw "flat: expected/],
    ['seq(xs).cached().sum()', /cached has no loop form/],
    ['seq(xs).take(-1).sum()', /it will throw "take: expected/],
    ['seq(xs).grouped(f, f).first()', /not written in place/],
    [`seq(xs)${'.map(f)'.repeat(60)}.sum()`, /more than 48/],
    ['(Set) => new Set(seq(xs).map(f))', /does not end in a terminal/],
    ['Array.from(seq(xs).map(f), f())', /does not end in a terminal/],
    ['({ ...seq(xs).map(f) })', /does not end in a terminal/],
  ])('%s', (expression, reason) => {
    const text = moduleOf(`\nexport default (xs, f) => ${expression};`);
    const sites = [{ file: 'app.js', line: 3, fused: false, reason: expect.stringMatching(reason) }];
    expect(fuse(text)).toEqual({ code: text, sites });
  });

  test('a file that does not parse, or is too deep to walk, has no sites', () => {
    for (const rest of ['(', `1${' + 1'.repeat(20_000)}`]) {
      const text = moduleOf(`seq([1]).sum(); ${rest}`);
      expect(fuse(text)).toEqual({ sites: [], code: text });
    }
  });
});

describe('languages and source maps', () => {
  test('TypeScript', () => {
    const text = `import { seq, pipe, map, sum, type Seq } from 'seqfuse';
      function f<seq>(xs: seq[]) { type pipe = 1; return (seq<seq>(xs!) as Seq<seq>).map<number>((x: seq): number => 1).sum(); }
      namespace Own { export const seq = () => ({ sum: () => 'own' }); export const total = seq().sum(); }
      export default [f([7, 8]), pipe(<number[]>[3], map((x: number) => x) satisfies unknown, sum()), Own.total];`;
    expect(run(text, 'ts')).toEqual([[2, 3, 'own'], 'fused', 'fused']);
  });

  test.each(['js', 'jsx', 'tsx'])('JSX in a .%s file', (language) => {
    const text = moduleOf(`const element = (tag, _, ...children) => [tag, ...children];
      export default <ul>{seq([1]).map((n) => <li>{n}</li>).toArray()}</ul>;`);
    expect(run(text, language)).toEqual([['ul', [['li', 1]]], 'fused']);
  });

  test('every line keeps its number, and the map leads to the column', () => {
    const text = moduleOf('seq(xs)\n  .filter(Boolean)\n  .map((x) => fail(x))\n  .sum();\nafter();');
    const { code, map } = fuse(text);
    for (const word of ['fail', 'after']) {
      const placeIn = (lines) => [lines.findIndex((line) => line.includes(word)), lines.find((line) => line.includes(word)).indexOf(word)]; // prettier-ignore
      const [before, after] = [text, code].map((each) => placeIn(each.split('\n')));
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(...after);
      expect([after[0], originalLine, originalColumn]).toEqual([before[0], ...before]);
    }
  });

  test('output from the plugin of another version is refused', () => {
    const { code } = fuse(moduleOf('seq([1]).sum();'));
    expect(() => load(code.replace(/'\d+\.\d+\.\d+[^']*'/, "'0.0.0'"))).toThrow(
      /cannot run code from the plugin of 0.0.0/,
    );
  });
});

describe('a pipeline that is left alone is reported once, with those that are a part of it', () => {
  test.each([
    ['pipe(seq(xs).map(f), own, sum())', 1],
    ['log(seq(seq(pipe(xs, map(f))).map(f)).take(1))', 1],
    ['log(seq(xs).zip(seq(ys).map(f)).pipe(concat(seq(zs).map(f))))', 1],
    ['log(seq(xs).flatMap((x) => seq(x).map(f)))', 1],
    ['log(seq(xs).map((x) => seq(x).map(f)))', 2],
    ['log(seq(xs).take(seq(ys).count()))', 2],
  ])('%s', (body, count) => {
    expect(fuse(moduleOf(body)).sites).toHaveLength(count);
  });
});

describe('a module that re-exports what pipelines are made of is noticed', () => {
  test.each([
    ["export * from 'seqfuse';", true],
    ["export * as S from 'seqfuse';", true],
    ["export { seq as from } from 'seqfuse';", true],
    ["export { sumBy } from 'seqfuse';", true],
    ["import { pipe as through } from 'seqfuse'; export { through };", true],
    ["import * as S from 'seqfuse'; export default S;", true],
    ["import * as S from 'seqfuse'; export const from = S.seq;", true],
    ["export type * from 'seqfuse';", false],
    ["export { type Seq, configure } from 'seqfuse';", false],
    ["import type { Seq } from 'seqfuse'; export { Seq };", false],
    ["export * from 'seqfuse/async'; export { seq } from 'other'; import 'seqfuse';", false],
    ["import { seq } from 'seqfuse'; export const total = seq([1]).sum();", false],
  ])('%s', (text, expected) => {
    expect(reExports(text)).toBe(expected);
  });
});
