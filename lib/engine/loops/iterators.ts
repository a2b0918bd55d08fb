import { checkStep } from '../cursors/iterators.js';
import type { Each, Writer } from '../model/loop-form.js';

/** Reads iterators just as `iteratorCursor` does. A `for…of` could not be left and entered again. */
export interface IteratorReader {
  readonly isOpen: string;
  readonly start: (iterator: string) => string;
  /** Puts the next item in `into`, or runs `onEnd`, which must jump. */
  readonly advance: (into: string, onEnd: string) => string;
  readonly each: Each;
}

export function iteratorReader({ state, local, use, closeable }: Writer): IteratorReader {
  const iterator = state('iterator');
  const method = state('next');
  const isOpen = closeable(iterator);

  function advance(into: string, onEnd: string): string {
    const step = local('step');
    return `${isOpen} = false;
      const ${step} = ${method}.call(${iterator});
      if (typeof ${step} !== 'object' || ${step} === null) { ${use(checkStep)}(${step}); }
      if (${step}.done) { ${onEnd} }
      ${into} = ${step}.value;
      ${isOpen} = true;`;
  }

  return {
    isOpen,
    start: (code) => `${iterator} = ${code}; ${method} = ${iterator}.next; ${isOpen} = true;`,
    advance,
    each(next) {
      const item = local('item');
      return `for (;;) { let ${item}; ${advance(item, 'break;')} ${next(item)} }`;
    },
  };
}

/** The items of an iterator that is made when the operation is opened. */
export function eachOfIterator(writer: Writer, iterator: string): Each {
  const { start, each } = iteratorReader(writer);
  writer.onOpen(start(iterator));
  return each;
}
