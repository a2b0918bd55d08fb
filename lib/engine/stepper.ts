import { END, isEnd } from './cursor.js';
import { define, type Kind, type Sink } from './kind.js';
import { identity, type View } from './view.js';

/**
 * A stage that gives at most one item for each it reads, and at most one more at the end. Its sink returns
 * that item, or `END` for none; the cursor and the compiled form both follow from that.
 */
export function defineStepper<Arg = undefined>(holds: string, sink: (view: View<Arg>) => Sink): Kind<Arg> {
  return define<Arg>({
    holds,
    sink,
    open(view, scope) {
      const { input, fn } = view;
      const next = input.open(scope);
      const stepper = sink(view);
      let index = 0;
      let finished = false;
      return () => {
        for (let item; !isEnd((item = next()));) {
          const output = stepper.accept(item, fn === identity ? item : fn(item, index), index++);
          if (!isEnd(output)) return output;
        }
        if (scope.waiting || finished) return END;
        finished = true;
        return stepper.finish();
      };
    },
    code: {
      use: isEnd,
      setup: 'const $sink = $view.kind.sink($view);',
      step: 'x = $sink.accept(x, $fn(x, $i), $i++); if (!$use(x)) { $next }',
      flush: 'x = $sink.finish(); if (!$use(x)) { $next }',
    },
  });
}
