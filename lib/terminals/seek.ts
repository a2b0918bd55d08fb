// What the terminals share that stop at the first item which passes a test.
import type { Callback } from '../engine/checks.js';
import type { Sink } from '../engine/model/cursor.js';
import type { Fold, FoldWriter, Index } from '../engine/model/loop-form.js';

interface Answers<Value, Index> {
  readonly hit: (item: Value, index: Index) => Value;
  readonly miss: Value;
}

/** `isHit` gets what `ask` gives for an item, or the item without one. */
export function seekSink(
  isHit: (outcome: unknown) => unknown,
  { hit, miss }: Answers<unknown, number>,
  ask?: Callback,
): Sink {
  let result = miss;
  return {
    ask,
    accept(item, outcome, index) {
      if (!isHit(outcome)) return false;
      result = hit(item, index);
      return true;
    },
    finish: () => result,
  };
}

/** `isHit` and `hit` get the item and its index. The index is counted only if one of them asks for it. */
export function seekFold(
  writer: FoldWriter,
  isHit: (item: string, index: Index) => string,
  { hit, miss }: Answers<string, Index>,
): Fold {
  const result = writer.state('result', miss);
  let counter: string | undefined;
  const index = () => (counter ??= writer.state('index', '0'));
  return {
    step: (item) =>
      `if (${isHit(item, index)}) { ${result} = ${hit(item, index)}; ${writer.stop} } ${counter ? `${counter}++;` : ''}`,
    result,
  };
}
