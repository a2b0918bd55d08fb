import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { SEQUENCE } from '../../engine/define/sequence-params.js';
import { pull } from '../../engine/loops/nesting.js';
import type { LoopCode } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Receiver } from '../../engine/model/feed.js';
import { unknownSize } from '../../engine/model/inspect.js';
import { SortedJoin } from '../../keys/ordering/sorted-join.js';
import type { ItemCallback, ItemOfMix, JoinedPair, KeyOrder, Mixed } from '../../types.js';
import { SORT_ORDER } from '../reordering/sorted-by.js';

/**
 * The pairs of `fullJoin`, in key order, for two inputs that are sorted as `sortedBy(key, order)` sorts. Keys match if
 * that order calls them equal. Neither input is held, so with `sortedOnDisk` in front they may be of any size. Make the
 * side with many items for one key the source.
 *
 * @param key Gives the key of an item of this sequence.
 * @param otherKey Gives the key of an item of `other`.
 * @throws RangeError if a key is out of order.
 * @example
 * pipe([1, 3], mergeJoin(['a', 'bc'], (n) => n, (text) => text.length), toArray()); // => [[1, 'a'], [undefined, 'bc'], [3, undefined]]
 * @memory the items of `other` that have the present key
 */
export const mergeJoin: <T, U, const K = unknown, const OtherKey = K, Mix extends Mixed<Mix, U> = never>(
  other: Iterable<U> | Mix,
  key: ItemCallback<T, K>,
  otherKey: ItemCallback<U | ItemOfMix<Mix>, OtherKey>,
  order?: KeyOrder<NoInfer<K | OtherKey>>,
) => <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<JoinedPair<S, U | ItemOfMix<Mix>>> = stage({
  name: 'mergeJoin',
  params: [SEQUENCE, KEY, KEY, SORT_ORDER],
  memory: 'the items of the other sequence with one key',
  size: unknownSize,
  endless: 'ifAnyInputIs',

  cursor({ input, scope, name }, other, keyOf, otherKeyOf, order) {
    const join = new SortedJoin(name, order);

    function readerOf(side: 'left' | 'right', next: Cursor, add: Receiver): () => void {
      let index = 0;
      return () => {
        const item = next();
        if (!isEnd(item)) add(item, index++);
        else if (!scope.waiting) join.end(side);
      };
    }

    const readLeft = readerOf('left', open(input, scope), (item, index) => join.addLeft(item, keyOf(item, index)));
    const readRight = readerOf('right', open(other, scope), (item, index) =>
      join.addRight(item, otherKeyOf(item, index)),
    );
    return () => {
      while (join.needs !== 'nothing' && !scope.waiting) {
        const pair = join.needs === 'advance' && join.advance();
        if (pair) return pair;
        if (join.needs === 'left') readLeft();
        else if (join.needs === 'right') readRight();
      }
      return END;
    };
  },

  emitLoop(writer, _, keyOf, otherKeyOf, order) {
    const { plan, read, state, local, use, name, index } = writer;
    const lefts = read();
    const rights = read(plan.others[0]);
    const join = state('join', `new ${use(SortedJoin)}(${name}, ${order})`);
    const needs = local('needs');
    const item = local('item');
    const pair = local('pair');
    const pullFrom = (side: string, each: LoopCode) =>
      `let ${item}; ${pull(writer, each, item, `${join}.end('${side}'); continue;`)}`;
    return (emitRest) => `for (;;) {
      const ${needs} = ${join}.needs;
      if (${needs} === 'left') { ${pullFrom('left', lefts)} ${join}.addLeft(${item}, ${keyOf(item, index)}); }
      else if (${needs} === 'right') { ${pullFrom('right', rights)} ${join}.addRight(${item}, ${otherKeyOf(item, index)}); }
      else if (${needs} === 'nothing') { break; }
      else { const ${pair} = ${join}.advance(); if (${pair} !== undefined) { ${emitRest(pair)} } }
    }`;
  },
});
