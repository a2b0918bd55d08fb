import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { generate, pipe, seq, take } from 'seqfuse';
import { expectSame, modelled, prepare, randomChain, randomStages } from '../support/chains.js';
import { COMPARES_FREELY, eventLog } from '../support/events.js';
import { bothWays, fuse, globalsIn, load, moduleOf } from '../support/fusing.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { items } from '../support/parameters.js';
import {
  chainText,
  ENCLOSURES,
  FINISHES,
  KEEPINGS,
  NESTINGS,
  ORIGINS,
  pipeText,
  printed,
  SPELLINGS,
} from '../support/printing.js';
import { once } from '../support/probes.js';
import { check } from '../support/random.js';
import { UNUSUAL_HOLDERS, UNUSUAL_ITERATORS, unusualWorld } from '../support/unusual-iterators.js';

// Results never depend on the plugin: the same text must evaluate, open, read, call, close and fail in the same order.

/** Sources and callbacks that write down what is done to them. The event at `failAt` throws. */
function recorder(failAt) {
  // The limit ends an endless source that nothing refuses or cuts short.
  const { events, record, iterable } = eventLog(failAt, 400);
  const recording = (name, fn) => (...args) => (record(name, ...args.slice(0, fn.length)), fn(...args)); // prettier-ignore
  return {
    events,
    evaluated: (value, name) => (record('evaluate', name), value),
    wrap: (fn, name) => (COMPARES_FREELY.test(name) ? fn : recording(name, fn)),
    holders: {
      array: (list) => list,
      typedArray: (list) => Float64Array.from(list),
      set: (list) => new Set(list),
      string: (list) => list.join(''),
      generator: (list) => once(iterable(list)),
      iterable,
      indexed: (list) => generate(list.length, recording('generate', (i) => list[i])), // prettier-ignore
      seq: (list) => seq(iterable(list)).take(3),
      lazy: (list) => pipe(iterable(list), take(3)),
      endless: (list) => generate(Infinity, recording('generate', (i) => list[i])), // prettier-ignore
      notIterable: () => 7,
    },
  };
}

function history(run, { list, steps, root, others, failAt, most = 0 }) {
  const { events, evaluated, wrap, holders } = recorder(failAt);
  const args = prepare(steps, holders[others], wrap).flatMap(([, ...values]) => values);
  try {
    return { events, result: run({ source: holders[root](list), args, evaluated, most }) };
  } catch (error) {
    // Once a source has failed to close, the rest may be closed in any order.
    return { events: events.slice(0, failAt), later: events.slice(failAt).sort(), error: `${error}` };
  }
}

function expectAgreement({ plain, fused }, trial) {
  const [expected, actual] = [history(plain, trial), history(fused, trial)];
  expect(actual).toEqual(expected);
  expectSame(actual.result, expected.result);
  return expected;
}

const HOLDERS = Object.keys(recorder().holders);
const holder = fc.oneof(fc.constant('array'), fc.constantFrom(...HOLDERS));
const oneKeyOf = (table) => fc.constantFrom(...Object.keys(table));
const style = fc.record({ spelling: oneKeyOf(SPELLINGS), nesting: oneKeyOf(NESTINGS) });
const often = (usual, table) => fc.oneof(fc.constant(usual), oneKeyOf(table));
const origin = often('given', ORIGINS);
const enclosed = fc.record({ enclosure: oneKeyOf(ENCLOSURES), origin, start: fc.nat(3), count: fc.nat(3) });
const layouts = (ending) =>
  fc.record({
    front: fc.constantFrom(chainText, pipeText),
    origin,
    styles: fc.array(style, { minLength: 1, maxLength: 3 }),
    enclosed: fc.option(enclosed, { freq: 2 }),
    finish: often('itself', FINISHES),
    inFlow: fc.nat(3),
    ending,
  });
const inputs = fc.array(
  fc.record({ list: items(10), root: holder, others: holder, failAt: fc.nat(80), most: fc.nat(20) }),
  { minLength: 6, maxLength: 6 },
);

test.each([
  ['a terminal', randomChain, fc.constant('answer')],
  ['a for…of or a spread', randomStages, fc.constantFrom('loop', 'spread')],
])('a random chain that ends in %s does the same with the plugin', (_, chains, endings) => {
  const property = fc.property(chains, layouts(endings), inputs, (steps, layout, trials) => {
    // These need the step before them, which keeps their input short.
    fc.pre(!layout.enclosed || !steps.some(([name]) => /^(permutations|combinations|product)$/.test(name)));
    const built = bothWays(printed(steps, layout));
    for (const trial of trials) expectAgreement(built, { ...trial, steps });
  });
  check(property, 400, 0.05);
});

const keeping = fc.record({ keeping: oneKeyOf(KEEPINGS), cuts: fc.tuple(fc.nat(7), fc.nat(7)) });

test.each([
  ['a terminal', randomChain, fc.constant('answer')],
  ['a for…of or a spread', randomStages.filter((steps) => steps.length > 0), fc.constantFrom('loop', 'spread')],
])('a random chain that is kept in variables, and ends in %s, does the same with the plugin', (_, chains, endings) => {
  const verdicts = [];
  const property = fc.property(chains, layouts(endings), keeping, inputs, (steps, layout, kept, trials) => {
    fc.pre(!steps.some(([name]) => /^(permutations|combinations|product)$/.test(name)));
    fc.pre(kept.keeping !== 'followed' || layout.ending === 'answer');
    const built = bothWays(printed(steps, { ...layout, kept }));
    verdicts.push(built.sites.every(({ fused }) => fused));
    for (const trial of trials) expectAgreement(built, { ...trial, steps });
  });
  check(property, 200, 0.05);
  expect(verdicts.filter(Boolean).length / verdicts.length).toBeGreaterThan(0.6);
});

const RESPELLINGS = {
  minified: (text) => transformSync(text, { minify: true }).code,
  'without spaces': (text) => transformSync(text, { minifyWhitespace: true }).code,
  'the fourth of its kind': (text) => text.replace(/export default ([^]*);$/, 'export default [$1, $1, $1, $1][3];'),
  'oddly spaced': (text) => text.replace(/[(,]/g, '$&\n/* ) */').replace(/\)\./g, ' ) // ,\n . '),
};

test.each(Object.keys(RESPELLINGS))('a random chain does the same with the plugin when it is %s', (name) => {
  const property = fc.property(randomChain, layouts(fc.constant('answer')), inputs, (steps, layout, trials) => {
    fc.pre(!layout.enclosed || !steps.some(([name]) => /^(permutations|combinations|product)$/.test(name)));
    const built = bothWays(printed(steps, layout), 'js', RESPELLINGS[name]);
    for (const trial of trials) expectAgreement(built, { ...trial, steps });
  });
  check(property, 120, 0.02);
});

const plainly = (spelling, front, ending = 'answer') => ({ front, ending, styles: [{ spelling, nesting: 'none' }] });
const completed = (name) => [...exampleSteps(name), ...(name in STAGES ? [['toArray']] : [])];

test.each(Object.keys(OPERATIONS))('%s is fused, and does the same on each kind of source', (name) => {
  const [list, steps] = [[0, 1, 2, 3, 4, 5], completed(name)];
  for (const layout of [plainly('inline', chainText), plainly('named', pipeText)]) {
    const built = bothWays(printed(steps, layout));
    // These two have no loop form over an array, and a terminal in a variable could be any function.
    const isLeft = /^(cached|searchLast)$/.test(name) || (/grouped$/i.test(name) && layout.front === pipeText);
    expect(built.sites).toMatchObject([isLeft ? { fused: false } : { reason: undefined, fused: true }]);
    // The plugin keeps a module's own names apart from globals by their capital letter.
    expect(globalsIn(built.code).filter((name) => !/^[A-Z]|^undefined$/.test(name))).toEqual([]);
    for (const kind of HOLDERS) {
      const { result } = expectAgreement(built, { list, steps, root: kind, others: kind });
      if (kind === 'array') expectSame(result, modelled(list, steps));
    }
  }
});

describe('the loop for arrays reads an unusual iterator as the library does', () => {
  const stopping = (x) => (x > 2 ? JSON.parse('stop') : x);
  const sites = [
    '(xs) => seq(xs).map((x) => x).toArray()',
    '(xs) => pipe(xs, filter((x) => x > 1), first())',
    '(xs, f) => seq(xs).map((x) => f(x)).toArray()',
    '(xs, f) => seq(xs).map(f).catchError(() => [0]).toArray()',
    '(xs) => seq(xs).concat(xs).take(6).toArray()',
  ].map((text) => bothWays(text));
  const worlds = [
    ...Object.entries(UNUSUAL_ITERATORS).map(([name, iterator]) => [name, iterator, undefined]),
    ...Object.entries(UNUSUAL_HOLDERS).map(([name, holder]) => [name, UNUSUAL_ITERATORS['a throw method'], holder]),
  ];

  function outcome(run, world) {
    try {
      return run(world.hold([1, 2, 3, 4]), stopping);
    } catch (error) {
      return `${error}`;
    } finally {
      world.expectAllClosed();
    }
  }

  test.each(worlds)('%s', (_, iterator, holder) => {
    for (const { plain, fused } of sites) {
      expect(outcome(fused, unusualWorld(iterator, holder))).toEqual(outcome(plain, unusualWorld(iterator, holder)));
    }
  });
});

test('a bad argument gives the same error, after the same evaluations', () => {
  for (const [name, { parameters }] of Object.entries(OPERATIONS)) {
    if (!parameters.some(({ bad }) => bad.length > 0) || name === 'summary') continue;
    const good = [name, ...parameters.map(({ example }) => example)];
    const around = (step) => [step, ...(name in STAGES ? [['take', 2], ['toArray']] : [])]; // prettier-ignore
    const built = bothWays(printed(around(good), plainly('called', name.length % 2 ? chainText : pipeText)));
    parameters.forEach(({ bad }, place) => {
      for (const [value, Fault] of bad) {
        const steps = around(good.with(place + 1, value));
        const { error } = expectAgreement(built, { list: [1, 2], steps, root: 'iterable', others: 'array' });
        expect(error).toMatch(`${Fault.name}: ${name}`);
      }
    });
  }
});

describe('the Boost fixture, written out as source', () => {
  const CASES = readFileSync('spec/fixtures/boost-cases.jsonl', 'utf8').trim().split('\n').map(JSON.parse);
  const ARROWS = {
    even: '(x) => x % 2 === 0',
    notThirds: '(x) => x % 3 !== 0',
    half: '(x) => Math.trunc(x / 2)',
    scramble: '(x) => (x * 7 + 3) % 11',
    less: '(a, b) => a < b',
    near: '(a, b) => Math.abs(a - b) <= 1',
  };
  const callText = ([name, ...args]) => `${name}(${args.map((arg) => ARROWS[arg.fn] ?? JSON.stringify(arg))})`;

  test('agrees with Boost.Range, and is nearly all fused', () => {
    const texts = CASES.map(
      ({ steps }, at) => `(input) => ${(at % 2 ? pipeText : chainText)('input', steps.map(callText))}`,
    );
    const { sites, code } = fuse(moduleOf(`export default [${texts.join(',\n')}];`));
    expect(sites).toHaveLength(CASES.length);
    expect(sites.filter(({ fused }) => fused).length / CASES.length).toBeGreaterThan(0.95);
    const runs = load(code).default;
    for (const hold of [(list) => list, once]) {
      expect(CASES.map(({ input }, at) => runs[at](hold(input)))).toEqual(CASES.map(({ expected }) => expected));
    }
  });
});

test('the lean build has every helper that a loop imports', () => {
  const lean = Object.keys(require('../../dist/lean/cjs/internal.js'));
  const layouts = [plainly('inline', chainText), plainly('called', pipeText), plainly('named', pipeText)];
  const texts = Object.keys(OPERATIONS).flatMap((name) => layouts.map((layout) => printed(completed(name), layout)));
  const origins = Object.keys(ORIGINS).map((origin) => printed([['toArray']], { ...layouts[0], origin }));
  const { code } = fuse(moduleOf(`export default [${[...texts, ...origins]}];`));
  const imported = /import \{([^}]*)\} from "seqfuse\/internal"/.exec(code)[1].match(/\w+(?= as )/g);
  expect(imported.length).toBeGreaterThan(60);
  expect(imported.filter((name) => !lean.includes(name))).toEqual([]);
});
