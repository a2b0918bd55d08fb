import { END, type Cursor } from './cursor.js';
import { define, type Callback, type Definition, type Kind } from './kind.js';
import { mayCompile } from './loop-cache.js';
import type { Scope } from './scope.js';
import { viewOf } from './source.js';
import { finite, stageFrom, type Operator } from './stage.js';
import { drain, run } from './terminal.js';
import { View } from './view.js';

/** Runs a terminal from within a traversal. Where it cannot be compiled, draining takes less stack. */
export function gather(terminal: View, scope: Scope): Cursor {
  return mayCompile(terminal) ? () => run(terminal) : drain(finite(terminal, terminal.name), scope.child());
}

/** A stage that reads all its input before it gives an item: the iterable answer of a terminal. */
export function defineBarrier<Arg>(
  terminalKind: Kind<Arg>,
  traits?: Pick<Definition<Arg>, 'limit' | 'size'>,
): Kind<Arg> {
  const terminalOf = ({ name, input, fn, arg }: View<Arg>) => new View(terminalKind, name, input, fn, arg);
  return define<Arg>({
    holds: terminalKind.holds,
    startsLoop: true,
    gathers: true,
    ...traits,
    open(view, scope) {
      const gathered = gather(terminalOf(view), scope);
      let next: Cursor | undefined;
      return () => {
        if (!next) {
          const items = gathered();
          if (scope.waiting) return END;
          next = viewOf(items, view.name).open(scope);
        }
        return next();
      };
    },
    code: { use: (view: View<Arg>) => run(terminalOf(view)), step: 'for (x of $use($view)) { $next }' },
  });
}

/** A stage that refuses an endless input as soon as it is given one. */
export function barrier<Arg>(name: string, kind: Kind<Arg>, fn?: Callback, arg?: Arg): Operator {
  return stageFrom(name, (input) => new View(kind, name, finite(input, name), fn, arg));
}
