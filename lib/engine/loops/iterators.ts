import { checkIteratorResult, stableIterator } from '../cursors/iterators.js';
import type { LoopCode, Writer } from '../model/code.js';

/**
 * Pieces of code that read an iterator just as `iteratorCursor` does. A `for…of` would not do, because it cannot be
 * left and entered again.
 */
export interface IteratorReader {
  readonly isOpen: string;
  readonly start: (iterator: string) => string;
  /** Puts the next item in the variable `into`, or runs `onEnd`, which must jump. */
  readonly advance: (into: string, onEnd: string) => string;
  readonly each: LoopCode;
}

/**
 * With `mayCloseLate`, an iterator whose `closesLate` is true still counts as open after its last item, so the loop
 * calls its `return`. See `PluginAccess#open`.
 */
export function iteratorReader({ state, local, use, closeable }: Writer, mayCloseLate = false): IteratorReader {
  const iterator = state('iterator');
  const isOpen = closeable(iterator);
  const stayOpen = mayCloseLate ? `${isOpen} = ${iterator}.closesLate;` : '';

  function advance(into: string, onEnd: string): string {
    const result = local('result');
    return `${isOpen} = false;
      const ${result} = ${iterator}.next();
      if (typeof ${result} !== 'object' || ${result} === null) { ${use(checkIteratorResult)}(${result}); }
      if (${result}.done) { ${stayOpen} ${onEnd} }
      ${into} = ${result}.value;
      ${isOpen} = true;`;
  }

  return {
    isOpen,
    start: (code) => `${iterator} = ${use(stableIterator)}(${code}); ${isOpen} = true;`,
    advance,
    each(emitRest) {
      const item = local('item');
      return `for (;;) { let ${item}; ${advance(item, 'break;')} ${emitRest(item)} }`;
    },
  };
}

/** The items of an iterator that is made when the operation is opened. */
export function eachOfIterator(writer: Writer, iterator: string, mayCloseLate = false): LoopCode {
  const { start, each } = iteratorReader(writer, mayCloseLate);
  writer.onOpen(start(iterator));
  return each;
}
