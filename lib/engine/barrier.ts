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

interface Traits<Arg> extends Definition<Arg> {
  /** The same items as the terminal would give, where they can be had without running it. */
  readonly shortcut?: (input: View) => ArrayLike<unknown> | undefined;
}

/** A stage that reads all its input before it gives an item: the array that a terminal answers with. */
export function defineBarrier<Arg>(terminalKind: Kind<Arg>, traits: Traits<Arg> = {}): Kind<Arg> {
  const terminalOf = ({ name, input, fn, arg }: View<Arg>) => new View(terminalKind, name, input, fn, arg);
  return define<Arg>({
    holds: terminalKind.holds,
    startsLoop: true,
    gathers: true,
    open(view, scope) {
      const gathered = gather(terminalOf(view), scope);
      let next: Cursor | undefined;
      return () => {
        if (!next) {
          const items = traits.shortcut?.(view.input) ?? gathered();
          if (scope.waiting) return END;
          next = viewOf(items, view.name).open(scope);
        }
        return next();
      };
    },
    code: {
      use: (view: View<Arg>) => traits.shortcut?.(view.input) ?? run(terminalOf(view)),
      step: 'for (const $items = $use($view); $i < $items.length; $i++) { x = $items[$i]; $next }',
    },
    ...traits,
  });
}

/** A stage that refuses an endless input as soon as it is given one. */
export function barrier<Arg>(name: string, kind: Kind<Arg>, fn?: Callback, arg?: Arg): Operator {
  return stageFrom(name, (input) => new View(kind, name, finite(input, name), fn, arg));
}
