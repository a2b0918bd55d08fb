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

/** The ways to end in a terminal. */
export const FINISHES = {
  itself: (call) => [call],
  grouped: (call) => [`grouped((_, i) => i % 2, ${call})`, 'toArray()'],
  summary: (call) => [`summary({ it: ${call}, first: first() })`],
};

function arranged(calls, { front, ending, enclosed, finish = 'itself' }) {
  const stages = [...calls];
  const last = ending === 'answer' ? FINISHES[finish](stages.pop()) : [];
  if (enclosed) {
    const { enclosure, origin, start, count } = enclosed;
    stages.splice(start, 0, ENCLOSURES[enclosure](front(ORIGINS[origin], stages.splice(start, count))));
  }
  return [...stages, ...last];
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
  const { front, ending, styles, origin = 'given' } = layout;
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
    ${ENDINGS[ending](front(ORIGINS[origin], arranged(calls, layout)))}
  }`;
}
