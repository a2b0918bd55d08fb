// One merge of two sorted inputs serves all the sorted set operations.
import { isThenable, itself, type Callback } from '../../engine/checks.js';
import { pull } from '../../engine/loops/nesting.js';
import type { CallCode, LoopCode, Plan, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/implementation.js';
import { storedIn } from '../../engine/model/inspect.js';
import type { View } from '../../engine/model/view.js';
import { comesTooLate, rank } from '../../keys/ordering/in-loops.js';
import { matchingOrderOf } from '../../keys/ordering/matches.js';
import { orderOf, type Order } from '../../keys/ordering/order.js';
import { refuseDisorder } from '../../keys/ordering/sortedness.js';

/** What to give: items found only on the `left`, only on the `right`, and one or both of a matched pair. */
export interface Keeps {
  readonly left?: boolean;
  readonly right?: boolean;
  readonly matched?: 'one' | 'both';
}

const SIDES = ['source', 'other sequence'] as const;

/**
 * Reads one side of a merge, and checks its order. `finish` checks the unread items too, if they are in an array or
 * Set.
 */
function sideCursor(
  view: View,
  next: Cursor,
  name: string,
  order: Order,
  side: string,
): { next: Cursor; finish(): void } {
  let stored = storedIn(view);
  let previous: unknown;
  let checkedCount = 0;

  function check(item: unknown): void {
    if (checkedCount > 0 && order(previous, item) > 0) refuseDisorder(name, side, previous, item);
    previous = item;
    checkedCount++;
  }

  return {
    next() {
      const item = next();
      if (!isEnd(item)) check(item);
      return item;
    },
    finish() {
      let toSkip = checkedCount;
      for (const item of stored ?? []) {
        if (toSkip > 0) toSkip--;
        // An async pipeline must not wait for an item that it does not need.
        else if (!isThenable(item)) check(item);
      }
      stored = undefined;
    },
  };
}

export function mergeCursor(
  opening: Opening,
  [nextLeft, nextRight]: [Cursor, Cursor],
  compare: Callback | undefined,
  keeps: Keeps,
): Cursor {
  const { input, others, scope, name } = opening;
  const order = orderOf(name, compare);
  // A merge that keeps both items of a tie loses nothing by a false one.
  const matching = keeps.matched === 'both' ? order : matchingOrderOf(name, compare);
  const lefts = sideCursor(input, nextLeft, name, order, SIDES[0]);
  const rights = sideCursor(others[0]!, nextRight, name, order, SIDES[1]);
  let left: unknown = END;
  let right: unknown = END;
  return () => {
    for (;;) {
      if (isEnd(left)) left = lefts.next();
      if (scope.waiting || (isEnd(left) && !keeps.right)) break;
      if (isEnd(right)) right = rights.next();
      if (scope.waiting || (isEnd(right) && (isEnd(left) || !keeps.left))) break;

      const side = isEnd(left) ? 1 : isEnd(right) ? -1 : matching(left, right) || (keeps.matched === 'both' ? -1 : 0);
      const item = side > 0 ? right : left;
      if (side <= 0) left = END;
      if (side >= 0) right = END;
      if (side < 0 ? keeps.left : side > 0 ? keeps.right : keeps.matched) return item;
    }
    if (!scope.waiting) (isEnd(left) && !keeps.right ? rights : lefts).finish();
    return END;
  };
}

/**
 * V8 does not know the type of what `Array#at` gives, and would test it at each comparison. `- 0` tells V8 once that an
 * item is a number, and the call lets it remove the other branch if that never runs.
 */
function typingNumbers({ local, use }: Writer, each: LoopCode): LoopCode {
  return (emitRest) =>
    each((item) => {
      const typed = local('item');
      return `const ${typed} = typeof ${item} === 'number' ? ${item} - 0 : ${use(itself)}(${item}); ${emitRest(typed)}`;
    });
}

function sideLoop(writer: Writer, plan: Plan, compare: CallCode | undefined, sideName: string) {
  const { read, state, local, use, name } = writer;
  const each = compare ? read(plan) : typingNumbers(writer, read(plan));
  const head = state('head', '0');
  const isUsed = state('isUsed', 'true');
  const hasHead = state('hasHead', 'false');
  const item = local('item');
  const refilled = local('refilled');
  const side = JSON.stringify(sideName);
  const { stored } = plan.shape.implementation;
  const check = (incoming: string) => `if (${comesTooLate(writer, compare, [head, incoming], hasHead)}) {
      ${use(refuseDisorder)}(${name}, ${side}, ${head}, ${incoming});
    }
    ${head} = ${incoming}; ${hasHead} = true;`;
  const checkUnread = () => each((unread) => `if (!${use(isThenable)}(${unread})) { ${check(unread)} }`);
  return {
    head,
    isUsed,
    /**
     * Reads the side's next item if its last one was used. After the end `isUsed` stays false, so the side is not read
     * again.
     */
    refill: (onEnd: string) => `${refilled}: if (${isUsed}) {
      let ${item} = 0; ${isUsed} = false;
      ${pull(writer, each, item, `${onEnd} break ${refilled};`)}
      ${check(item)}
    }`,
    finish: () => (stored ? `if (${use(stored)}(${String(plan.args[0])})) { ${checkUnread()} }` : ''),
  };
}

export function mergeLoop(writer: Writer, compare: CallCode | undefined, keeps: Keeps): LoopCode {
  const { plan, state, local } = writer;
  const left = sideLoop(writer, plan.input!, compare, SIDES[0]);
  const right = sideLoop(writer, plan.others[0]!, compare, SIDES[1]);
  const leftHasEnded = state('hasEnded', 'false');
  const rightHasEnded = state('hasEnded', 'false');
  const merging = local('merging');
  const item = local('item');
  const leftRank = local('rank');
  const rightRank = local('rank');
  // The end of one side ends the merge, unless the rest of the other is wanted.
  const endOf = (hasEnded: string, otherHasEnded: string, keepsOther: boolean | undefined, other: typeof left) =>
    keepsOther
      ? `${hasEnded} = true; if (${otherHasEnded}) { break ${merging}; }`
      : `${other.finish()} break ${merging};`;
  const take = (side: typeof left, isKept: unknown) =>
    `${side.isUsed} = true; ${isKept ? `${item} = ${side.head};` : 'continue;'}`;
  return (emitRest) => `${merging}: for (;;) {
    ${left.refill(endOf(leftHasEnded, rightHasEnded, keeps.right, right))}
    ${right.refill(endOf(rightHasEnded, leftHasEnded, keeps.left, left))}
    let ${item}, ${leftRank} = 0, ${rightRank} = 0;
    ${keeps.right ? `if (${leftHasEnded}) { ${leftRank} = 1; } else` : ''}
    ${keeps.left ? `if (${rightHasEnded}) { ${rightRank} = 1; } else` : ''}
    ${rank(writer, compare, [left.head, right.head], [leftRank, rightRank], keeps.matched !== 'both')}
    if (${leftRank} > ${rightRank}) { ${take(right, keeps.right)} }
    else if (${leftRank} ${keeps.matched === 'both' ? '<=' : '<'} ${rightRank}) { ${take(left, keeps.left)} }
    else { ${right.isUsed} = true; ${take(left, keeps.matched)} }
    ${emitRest(item)}
  }`;
}
