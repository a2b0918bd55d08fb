import { withOperation } from '../../engine/define/define.js';
import { nameOnly } from '../../engine/define/operation.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import { asyncViewOf } from '../reading/source.js';
import { AsyncViewIterator } from '../traversal/iterator.js';
import type { AsyncSource } from '../types.js';

function streamOf(source: unknown): ReadableStream<never> {
  const items = new AsyncViewIterator(asyncViewOf(source, 'toReadableStream'), 'at the first read');
  return new ReadableStream<never>(
    {
      // Once the stream is cancelled, it ignores a read that fails or comes too late.
      async pull(controller) {
        const result = await items.next();
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      // The iterator's return() would wait for a read that is under way.
      cancel: (reason) => items.traversal.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/**
 * A web stream of the items, returned at once and read on demand. Cancelling it closes the pipeline, even while the
 * source is silent.
 *
 * @example
 * const stream = pipe(['a', 'b'], map((text) => new TextEncoder().encode(text)), toReadableStream());
 * await new Response(stream).text(); // => 'ab'
 * @memory nothing
 */
export const toReadableStream: (mustBeCalled?: never) => <T>(source: AsyncSource<T>) => ReadableStream<T> =
  withOperation(
    (surplus?: unknown) => {
      refuseSurplus('toReadableStream', surplus);
      return streamOf;
    },
    nameOnly('terminal', 'toReadableStream'),
  );
