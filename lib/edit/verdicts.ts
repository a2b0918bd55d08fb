// Runs the callbacks of an edit. They may change the container themselves, and the edit must not undo that.
import { notPromise, type Callback } from '../engine/checks.js';
import type { Container } from '../types.js';
import { identityOf } from './collections.js';

/** The verdict on an item that the predicate turned down or never saw. Any other verdict is the item's replacement. */
export const UNMATCHED: unique symbol = Symbol();

interface Judgement {
  /** The contents after the last callback. */
  readonly items: unknown[];
  /** One for each of `items`. */
  readonly verdicts: unknown[];
  /** How often the predicate was true. */
  readonly matched: number;
}

export function judge(name: string, container: Container, matches: Callback, replace: Callback): Judgement {
  const judged: unknown[] = [...container];
  let matched = 0;
  const verdicts = judged.map((item, index) => {
    if (!notPromise(matches(item, index), name)) return UNMATCHED;
    matched++;
    return replace(item, index);
  });
  if (matched === 0) return { items: judged, verdicts, matched };

  const items: unknown[] = [...container];
  const isArray = Array.isArray(container);
  const identify = isArray ? (item: unknown) => item : (item: unknown) => identityOf(container, item);
  // In an array of the same length, a callback may have written to the place of an item that it matched.
  const mayBeOverwritten = isArray && items.length === judged.length;
  const isInPlace = (item: unknown, index: number) =>
    Object.is(identify(item), identify(items[index])) || (mayBeOverwritten && verdicts[index] !== UNMATCHED);
  if (items.length < judged.length || !judged.every(isInPlace)) {
    return { items, verdicts: following(judged.map(identify), verdicts, items.map(identify)), matched };
  }
  while (verdicts.length < items.length) verdicts.push(UNMATCHED);
  return { items, verdicts, matched };
}

/** Lets the verdicts follow their items from the order `before` to the order `after`. Equal items keep their order. */
function following(before: readonly unknown[], verdicts: readonly unknown[], after: readonly unknown[]): unknown[] {
  const unclaimed = new Map<unknown, unknown[]>();
  for (let index = before.length - 1; index >= 0; index--) {
    const stack = unclaimed.get(before[index]) ?? [];
    stack.push(verdicts[index]);
    unclaimed.set(before[index], stack);
  }
  return after.map((item) => {
    const stack = unclaimed.get(item);
    return stack?.length ? stack.pop() : UNMATCHED;
  });
}
