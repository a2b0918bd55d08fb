// Prints a chain as source text. What cannot be a literal is read from `given`, an array that the text is run with.
import { Other } from './parameters.js';

const isLiteral = (value) => Object(value) !== value;
const literal = (value) =>
  typeof value === 'string' ? JSON.stringify(value) : Object.is(value, -0) ? '-0' : String(value);

/** The ways to write where a pipeline's items come from. Each endless one makes events, so that it can be stopped. */
export const ORIGINS = {
  given: "evaluated(source, 'source')",
  named: 'source',
  list: '[most, 1, most]',
  of: 'of(2, most, undefined)',
  range: 'range(most % 5)',
  repeat: 'repeat(most, most % 3)',
  generate: "generate(most < 15 ? most : Infinity, (i) => evaluated(i, 'generate'))",
  iterate: "iterate(0, (n) => evaluated(n + 1, 'iterate'))",
  defer: "defer(() => evaluated(source, 'defer'))",
  entries: 'entries({ a: most, b: 2 })',
  tokenized: "tokenized('1 2 3', /\\d/)",
};

const isMade = (source) => /^(?!evaluated|listed)\w+\(/.test(source);

export const chainText = (source, calls) => [isMade(source) ? `Seq.${source}` : `seq(${source})`, ...calls].join('.');
export const pipeText = (source, calls) => (calls.length > 0 ? `pipe(${[source, ...calls].join(', ')})` : source);

/** The ways to write an argument. The plugin knows much about a literal or an arrow, and nothing about a call. */
export const SPELLINGS = {
  inline(value, name) {
    if (typeof value !== 'function') return isLiteral(value) ? literal(value) : name;
    const parameters = ['a', 'b', 'c'].slice(0, value.length).join(', ');
    // Inside a flatMap, `most` is a parameter of the outer arrow.
    return `(${parameters}) => (most >= 0 ? ${name}(${parameters}) : null)`;
  },
  named: (_, name) => name,
  called: (_, name) => `evaluated(${name}, '${name}')`,
};

/** The ways to write a second sequence, or the result of a `flatMap` callback. */
export const NESTINGS = {
  none: (text) => text,
  chain: (text) => `seq(${text}).map((x) => x)`,
  pipe: (text) => `pipe(${text}, filter(() => true), take(99))`,
};

function argumentText(operation, value, name, { spelling, nesting }) {
  if (value instanceof Other) return NESTINGS[nesting](SPELLINGS[spelling](value, name));
  if (operation === 'summary') {
    return `{ ${Object.keys(value).map((key) => `${key}: (items) => ${name}.${key}(items)`)} }`;
  }
  if (operation === 'flatMap' && nesting !== 'none') {
    return `(x, i) => ${NESTINGS[nesting](`listed(${name}(x, i))`)}`;
  }
  return SPELLINGS[spelling](value, name);
}

/** The ways to put some of a chain's calls inside another call. `inner` gives their pipeline. */
export const ENCLOSURES = {
  flatMap: (inner) => `flatMap((_, most) => ${inner})`,
  twice: (inner) => `flatMap((x) => seq([x, 1]).flatMap((_, most) => ${inner}))`,
  zip: (inner) => `zip(${inner})`,
  concat: (inner) => `concat(${inner})`,
  product: (inner) => `product(${inner})`,
  difference: (inner) => `difference(${inner})`,
};

const flowText = (steps) => `flow(${steps.join(', ')})`;

/** The ways to end in a terminal. A flow takes up to `inFlow` of the last `stages` into itself. */
export const FINISHES = {
  itself: (call) => [call],
  grouped: (call) => [`grouped((_, i) => i % 2, ${call})`, 'toArray()'],
  summary: (call) => [`summary({ it: ${call}, first: first() })`],
  groupedFlow: (call, taken) => FINISHES.grouped(flowText([...taken(), call])),
  summaryFlow: (call, taken) => FINISHES.summary(flowText([...taken(), call, "(it) => [evaluated(it, 'then')]"])),
  runsFlow: (call, taken) => [`adjacentGrouped((_, i) => i > 2, ${flowText([...taken(), call])})`, 'toArray()'],
};

function arranged(calls, { front, ending, enclosed, finish = 'itself', inFlow = 0 }) {
  const stages = [...calls];
  const taken = () => stages.splice(Math.max(0, stages.length - inFlow));
  const last = ending === 'answer' ? FINISHES[finish](stages.pop(), taken) : [];
  if (enclosed) {
    const { enclosure, origin, start, count } = enclosed;
    stages.splice(start, 0, ENCLOSURES[enclosure](front(ORIGINS[origin], stages.splice(start, count))));
  }
  return [...stages, ...last];
}

/** Some steps after `before`, which is a `Seq` if the front is a chain. */
function continued(front, before, calls, steps = []) {
  if (front === pipeText) return pipeText(before, [...steps, ...calls]);
  return [before, ...(steps.length > 0 ? [`pipe(${steps.join(', ')})`] : []), ...calls].join('.');
}

/**
 * The ways to write one pipeline in several pieces. Each gets its calls in three parts, of which the last is not empty.
 * It gives the definitions of some variables, and the pipeline that uses them.
 */
export const KEEPINGS = {
  pipeline: (front, source, [a, b, c]) => [`const kept = ${front(source, a)};`, continued(front, 'kept', [...b, ...c])],
  pipelines: (front, source, [a, b, c]) => [
    `const start = ${front(source, a)}; let kept = ${continued(front, 'start', [...b, 'drop(0)'])};`,
    continued(front, 'kept', c),
  ],
  twice: (front, source, [a, b, c]) => [
    `const kept = ${front(source, [...a, 'take(9)'])};`,
    continued(front, 'kept', ['concat(kept)', ...b, ...c]),
  ],
  flow: (front, source, [a, b, c]) => [
    `const kept = ${flowText([...b, 'drop(0)'])};`,
    continued(front, front(source, a), c, ['kept']),
  ],
  flows: (_, source, [a, b, c]) => [
    `const step = ${c[0]}, kept = ${flowText([...b, 'step'])};`,
    pipeText(source, [flowText([...a, 'kept']), ...c.slice(1)]),
  ],
  called: (_, source, [a, b, c]) => [`const kept = ${flowText([...b, ...c])};`, `kept(${pipeText(source, a)})`],
  followed: (_, source, [a, b, c]) => [
    `const wrap = (it) => evaluated([it], 'wrap');`,
    pipeText(source, [...a, flowText([...b, ...c, 'wrap']), "evaluated(most === 7 ? map : wrap, 'last')"]),
  ],
};

/** Statements that run the pipeline. One that is kept is run twice. */
function bodyOf(calls, { front, ending, origin = 'given', kept }) {
  if (!kept) return ENDINGS[ending](front(ORIGINS[origin], calls));
  const [first, second] = kept.cuts.map((cut) => cut % calls.length).sort((a, b) => a - b);
  const parts = [calls.slice(0, first), calls.slice(first, second), calls.slice(second)];
  const [definitions, text] = KEEPINGS[kept.keeping](front, ORIGINS[origin], parts);
  return `${definitions} const run = () => { ${ENDINGS[ending](text)} };
    return [run(), evaluated(0, 'between'), run()];`;
}

/** The ways to read a pipeline. The last two need one that has no terminal. */
export const ENDINGS = {
  answer: (text) => `return ${text};`,
  spread: (text) => `return [...${text}];`,
  loop: (text) => `const seen = []; for (const x of ${text}) if (seen.push(x) >= most) break; return seen;`,
};

/**
 * The text of a function of `{ source, args, evaluated, most }`, where `args` has the arguments of all steps.
 * `styles` says how they are written, and is used in rotation.
 */
export function printed(steps, layout) {
  const { styles } = layout;
  const names = [];
  const calls = steps.map(([operation, ...args]) => {
    const texts = args.map((value) => {
      const name = `v${names.length}`;
      return argumentText(operation, value, name, styles[names.push(name) % styles.length]);
    });
    return `${operation}(${texts.join(', ')})`;
  });
  return `({ source, args: [${names.join(', ')}], evaluated, most }) => {
    const listed = (part) => (Object(part) === part ? part : [part]);
    ${bodyOf(arranged(calls, layout), layout)}
  }`;
}
