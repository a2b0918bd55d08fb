import { define, type Code, type Definition, type Kind } from './kind.js';

/** The compiled loop makes the callback's call itself, because only there can V8 inline it. */
const FEED_SINK: Code = {
  setup: 'const $sink = $view.kind.sink($view);',
  step: 'if ($sink.accept(x, $fn(x, $i), $i++)) break $stop;',
  result: '$sink.finish()',
};

/** A terminal that is written as a sink alone, and compiles all the same. */
export function defineFold<Arg = undefined>(definition: Definition<Arg>): Kind<Arg> {
  return define({ ...definition, code: FEED_SINK });
}
