import { amount, ignore, integer } from '../../engine/checks.js';
import { VALUE } from '../../engine/define/params.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening, PullStage } from '../../engine/model/implementation.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { optionsOf } from '../../engine/options.js';
import * as sync from '../../operations.js';
import { BRANCH_DEPTH, openBranch } from '../concurrency/branch.js';
import { asyncStage } from '../define/define.js';
import { liftedStage } from '../define/lift.js';
import { duration } from '../define/options.js';
import { Timer } from '../traversal/timer.js';
import { traversalOf } from '../traversal/traversal.js';
import type { AsyncSource, ChunkOptions } from '../types.js';

const WITHIN: Parameter<number | undefined, ChunkOptions | undefined> = {
  check(name, options) {
    const { within } = optionsOf(name, options, ['within']);
    return within === undefined ? within : duration(`${name} (within)`, within);
  },
};

function openTimedChunks({ input, scope }: Opening, size: number, within: number | undefined): Cursor {
  const upstream = openBranch(input, scope);
  const timer = new Timer(scope);
  let chunk: unknown[] = [];
  let wake = ignore;

  /**
   * Adds the input's next item to `chunk`, if one is ready, and tells whether it did. A chunk's first item sets
   * `timer`.
   */
  function collect(): boolean {
    const item = upstream.read();
    if (isEnd(item)) return false;
    if (chunk.push(item) === 1) timer.set(within!, () => wake());
    return true;
  }

  // An item may arrive while the consumer is still busy with the last chunk. The new chunk then keeps filling until its
  // time is up. Otherwise a consumer slower than `within` would only ever get one item at a time.
  upstream.onChange = () => {
    while (chunk.length < size && (chunk.length === 0 || timer.isSet) && collect());
    wake();
  };

  return () => {
    while (chunk.length < size && collect());
    const hasEnded = upstream.state === 'ended';
    if (chunk.length > 0 && (chunk.length === size || hasEnded || !timer.isSet)) {
      const complete = chunk;
      chunk = [];
      timer.clear();
      return complete;
    }
    if (upstream.failure) throw upstream.failure.error;
    if (!hasEnded) wake = traversalOf(scope).sleep();
    return END;
  };
}

const TIMED: PullStage<[number, number | undefined]> = {
  memory: 'one chunk',
  depth: BRANCH_DEPTH,
  hasEffects: true,
  cursor: openTimedChunks,
};

/**
 * Cuts the sequence into arrays of `size` items. The last may be shorter. With `within`, a chunk is also given that
 * many milliseconds after its first item, or before an error of the source, and `size` may be `Infinity`.
 *
 * @example
 * await pipe([1, 2, 3], chunks(2, { within: 100 }), toArray()); // => [[1, 2], [3]]
 * @memory one chunk
 */
export const chunks: (size: number, options?: ChunkOptions) => <T>(source: AsyncSource<T>) => AsyncIterable<T[]> =
  asyncStage({
    ...liftedStage(sync.chunks),
    params: [VALUE as Parameter<number>, WITHIN],
    verify: (name, size, within) => void (within === undefined ? integer : amount)(name, size, 1),
    choose: (_, within) => (within === undefined ? undefined : TIMED),
  });
