import { answer } from './checks.js';
import type { Code, Kind } from './kind.js';
import type { View } from './view.js';

/** Runs the pipeline that ends in the given terminal. Callbacks and values reach it only through the views. */
export type Loop = (terminal: View) => unknown;

/** A source or stage with no compiled form feeds the loop from its cursor. */
const CURSOR_FEED: Code = { step: 'for (x of $view) { $next }' };

/**
 * Starts `$result` from the argument. V8 drops the branch that has never run, so a total that starts from 0
 * is known to be a number and stays unboxed.
 */
export const START_RESULT = 'let $result = Object.is($arg, 0) ? 0 : $view.arg;';

/**
 * V8 keeps code with a tagged template out of its own cache. There, loops of equal text would share type feedback,
 * and loops that this library has dropped would stay in memory.
 */
const UNCACHED = 'Object``;';

/** A call to `answer` for every item would keep V8 from folding the test into the predicate. */
const HOLDS = "(typeof y === 'object' ? answer(y, $name) : y)";

/** Fills in the `$words` of a fragment for the stage at `place`. */
export function fill(fragment = '', place: number, next = ''): string {
  return fragment
    .replace('$holds', HOLDS)
    .replace('$index', '$i++')
    .replace(/\$(\w+)/g, (_, word: string) => (word === 'next' ? next : word + place));
}

/** Leaves out the index where it is an argument that the callback cannot see. Counting costs a sixth of a tight loop. */
function withoutUnseenIndex(code: Code, arity: number): Code {
  const step = code.step.replace(/\$fn\(([^()]*), \$index/, (call, before: string) =>
    arity > before.split(',').length ? call : `$fn(${before}`,
  );
  return { ...code, step };
}

/**
 * Fuses kinds, source first, into one function. `arities` tells how many arguments each callback can see.
 * It is given no view, so no user's text can enter the code.
 */
export function compile(kinds: readonly Kind[], arities: readonly number[]): Loop {
  const codes = kinds.map((kind, place) => withoutUnseenIndex(kind.code ?? CURSOR_FEED, arities[place]!));
  const last = codes.length - 1;
  const stepsFrom = (place: number): string =>
    place > last ? '' : fill(codes[place]!.step, place, stepsFrom(place + 1));

  const positional = codes.findLastIndex((code) => code.writeLoop);
  let body = codes[positional]?.writeLoop!(kinds.slice(0, positional + 1), stepsFrom(positional + 1)) ?? stepsFrom(0);
  let helpers = '';
  let views = '';
  let setups = '';
  codes.forEach(({ setup, flush }, place) => {
    const view = place < last ? `view${place + 1}.input` : 'terminal';
    helpers += fill(`const $use = codes[${place}].use;`, place);
    views = fill(`const $view = ${view}, { fn: $fn, arg: $arg, name: $name } = $view; let $i = 0;\n`, place) + views;
    setups += fill(setup, place);
    body = fill('$stop: {\n$next }', place, body + fill(flush, place, stepsFrom(place + 1)));
  });

  const loop = `function loop(terminal) {\n${views}let x, y; ${setups}${body}
return ${fill(codes[last]!.result, last)}; }`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is made of this library's fragments alone
  const factory = new Function('codes', 'answer', `'use strict'; ${UNCACHED}${helpers} return (${loop});`);
  return (factory as (...args: unknown[]) => Loop)(codes, answer);
}
