import type { Code, Kind } from './kind.js';
import type { View } from './view.js';

/** Runs the pipeline that ends in the given terminal. Callbacks and values reach it only through the views. */
export type Loop = (terminal: View) => unknown;

/** A source or stage with no compiled form feeds the loop from its cursor. */
const CURSOR_FEED: Code = { step: 'for (x of $view) { $next }' };

let loopCount = 0;

/** Fills in the `$words` of a fragment for the stage at `place`. */
export function fill(fragment = '', place: number, next = ''): string {
  return fragment.replace(/\$(\w+)/g, (_, word: string) => (word === 'next' ? next : word + place));
}

/** Fuses kinds, source first, into one function. It sees no view, so no user's text can enter the code. */
export function compile(kinds: readonly Kind[]): Loop {
  const codes = kinds.map((kind) => kind.code ?? CURSOR_FEED);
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

  // The serial number keeps V8 from sharing type feedback between loops of equal text.
  const loop = `function loop${loopCount++}(terminal) {\n${views}let x; ${setups}${body}
return ${fill(codes[last]!.result, last)}; }`;
  return new Function('codes', `'use strict'; ${helpers} return (${loop});`)(codes) as Loop;
}
