// Shared by the terminals that stop at the first item which passes a test.
import type { IndexCode, SinkCode, SinkWriter } from '../engine/model/code.js';
import type { Feed, Receiver, Sink } from '../engine/model/feed.js';

interface Results<Value, Index> {
  readonly hit: (item: Value, index: Index) => Value;
  readonly miss: Value;
}

export function seekSink(feed: Feed, isHit: Receiver, { hit, miss }: Results<unknown, number>): Sink {
  let result = miss;
  return {
    accept(item, index) {
      if (!isHit(item, index)) return;
      result = hit(item, index);
      feed.stop();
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
  function index(): string {
    counter ??= writer.state('index', '0');
    return counter;
  }
  return {
    accept: (item) =>
      `if (${isHit(item, index)}) { ${result} = ${hit(item, index)}; ${writer.stop} } ${counter ? `${counter}++;` : ''}`,
    result,
  };
}
