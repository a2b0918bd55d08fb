// Shared by the terminals that stop at the first item which passes a test.
import type { Callback } from '../engine/checks.js';
import type { IndexCode, SinkCode, SinkWriter } from '../engine/model/code.js';
import type { Sink } from '../engine/model/cursor.js';

interface Results<Value, Index> {
  readonly hit: (item: Value, index: Index) => Value;
  readonly miss: Value;
}

/** `isHit` gets what `callback` gives for an item, or the item without one. */
export function seekSink(
  isHit: (outcome: unknown) => unknown,
  { hit, miss }: Results<unknown, number>,
  callback?: Callback,
): Sink {
  let result = miss;
  return {
    callback,
    accept(item, outcome, index) {
      if (!isHit(outcome)) return false;
      result = hit(item, index);
      return true;
    },
    finish: () => result,
  };
}

/** `isHit` and `hit` get the item and its index. A counter is written only if one of them uses the index. */
export function seekSinkCode(
  writer: SinkWriter,
  isHit: (item: string, index: IndexCode) => string,
  { hit, miss }: Results<string, IndexCode>,
): SinkCode {
  const result = writer.state('result', miss);
  let counter: string | undefined;
  const index = () => (counter ??= writer.state('index', '0'));
  return {
    accept: (item) =>
      `if (${isHit(item, index)}) { ${result} = ${hit(item, index)}; ${writer.stop} } ${counter ? `${counter}++;` : ''}`,
    result,
  };
}
