import { iterable, notPromise } from '../../engine/checks.js';
import { flattened, innerIterator } from '../../engine/cursors/flatten.js';
import { open } from '../../engine/cursors/open.js';
import { viewOf } from '../../engine/define/containers.js';
import { stage } from '../../engine/define/define.js';
import { operationOf } from '../../engine/define/operation.js';
import { FUNCTION, VALUE } from '../../engine/define/params.js';
import { branching, once, pull } from '../../engine/loops/nesting.js';
import { iteratorReader } from '../../engine/loops/iterators.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { View } from '../../engine/model/view.js';
import type { ItemOfMix, Mixed, Recovery } from '../../types.js';

interface Attempt {
  readonly input: View;
  isMade: boolean;
  failure?: { readonly error: unknown };
}

/** The items of an attempt's input, up to its end or its first error. */
const ATTEMPT = operationOf('source', {
  name: 'attempt',
  params: [VALUE as Parameter<Attempt>],
  cursor({ scope }, attempt) {
    const upstream = scope.child();
    let next: Cursor | undefined;
    attempt.isMade = true;
    return () => {
      try {
        next ??= open(attempt.input, upstream);
        const item = next();
        if (isEnd(item) && !scope.waiting) upstream.close();
        return item;
      } catch (error) {
        upstream.abandon();
        attempt.failure = { error };
        return END;
      }
    };
  },
});

export function recoveryOf(sequence: unknown): Iterator<unknown> {
  return innerIterator(iterable('catchError', notPromise(sequence, 'catchError')));
}

/**
 * When something upstream throws, closes it and goes on with the items that `handler` returns. Errors from
 * downstream are not caught. To pass an error on, throw it again.
 *
 * @example
 * pipe(['1', 'x', '3'], map((text) => BigInt(text)), catchError(() => [0n]), toArray()); // => [1n, 0n]
 * @memory nothing
 */
export const catchError: <U, Mix extends Mixed<Mix, U> = never>(
  handler: Recovery<U, Mix>,
) => <T>(source: Iterable<T>) => Iterable<T | U | ItemOfMix<Mix>> = stage({
  name: 'catchError',
  keepsItems: 'input',
  opensLate: true,
  params: [FUNCTION],
  // An error may end an endless input, and the handler may give any number of items.
  endless: 'never',
  size: unknownSize,
  cursor: flattened,
  // The handler's sequence is a part, so it can use `catchError` again, to any depth, without using the call stack.
  parts({ input, name }, handler) {
    const attempt: Attempt = { input, isMade: false };
    function next(): unknown {
      if (!attempt.isMade) return ATTEMPT.extend(undefined, attempt);
      return attempt.failure ? viewOf(notPromise(handler(attempt.failure.error), name), name) : END;
    }
    return { next, count: 2 };
  },
  emitLoop(writer, handler) {
    const { state, local, use, resuming } = writer;
    const upstream = writer.section();
    const input = upstream.read();
    const recovered = iteratorReader(writer);
    const hasFailed = state('hasFailed', 'false');
    return branching(writer, (emitRest) => {
      const end = local('end');
      const item = local('item');
      // Items are pulled, so that what is downstream runs outside the try.
      const pulling = pull(writer, input, item, `${upstream.closing()} break ${end};`);
      return `${end}: {
        while (!${hasFailed}) {
          let ${item};
          try { ${resuming(true, () => once(writer, upstream.opening()))} ${pulling} }
          catch (error) {
            ${upstream.abandoning()} ${hasFailed} = true;
            ${recovered.start(`${use(recoveryOf)}(${handler('error')})`)}
            break;
          }
          ${emitRest(item)}
        }
        ${recovered.each(emitRest)}
      }`;
    });
  },
});
