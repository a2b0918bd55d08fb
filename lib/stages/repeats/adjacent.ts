import { stage } from '../../engine/define/define.js';
import { KEY, RELATION } from '../../engine/define/params.js';
import { keeping } from '../../engine/define/patterns.js';
import { EQUALITY_OR_BY } from '../../keys/ordering/comparators.js';
import { sameValueZero } from '../../keys/ordering/equality.js';
import { same } from '../../keys/ordering/in-loops.js';
import type { ItemCallback, PassStage, Relation } from '../../types.js';
import { ifRunStarts, runStarter } from './runs.js';

// In a loop the earlier item starts as 0, which lets V8 keep numeric items unboxed.

/**
 * Keeps the first item, then each one for which `predicate(previous, item)` is true. `previous` is the item
 * just before it in the input, whether that was kept or not.
 *
 * @example
 * pipe([1, 3, 2, 3, 1], adjacentFiltered((previous, n) => previous < n), toArray()); // => [1, 3, 3]
 * @memory one item
 */
export const adjacentFiltered: <T>(predicate: Relation<T>) => PassStage<T> = stage({
  name: 'adjacentFiltered',
  keepsItems: 'input',
  params: [RELATION],
  memory: 'one item',
  relay({ pass }, predicate) {
    let previous: unknown;
    let keptCount = 0;
    return (item, index) => {
      const isKept = index === 0 || predicate(previous, item);
      previous = item;
      if (isKept) pass(item, keptCount++);
    };
  },
  emitItem({ item, state, local, emitRest }, predicate) {
    const previous = state('previous', '0');
    const isFirst = state('isFirst', 'true');
    const isKept = local('isKept');
    return `const ${isKept} = ${isFirst} || ${predicate(previous, item)};
      ${isFirst} = false; ${previous} = ${item};
      if (${isKept}) { ${emitRest(item)} }`;
  },
});

/**
 * The first item of each run of equal items. It drops only neighbours: `distinct` drops every repeat, as lodash's
 * `uniq` does. `equals` gets the last item kept and the present one.
 *
 * @example
 * pipe([10, 20, 20, 30, 20], uniqued(), toArray()); // => [10, 20, 30, 20]
 * @memory one item
 */
export const uniqued: <T>(equals?: Relation<T>) => PassStage<T> = stage({
  name: 'uniqued',
  keepsItems: 'input',
  params: [EQUALITY_OR_BY],
  memory: 'one item',
  relay({ pass }, equals) {
    let kept: unknown;
    let keptCount = 0;
    return (item, index) => {
      if (index > 0 && (equals ? equals(kept, item) : sameValueZero(kept, item))) return;
      kept = item;
      pass(item, keptCount++);
    };
  },
  emitItem({ item, state, emitRest }, equals) {
    const kept = state('kept', '0');
    const isFirst = state('isFirst', 'true');
    const isRepeat = equals ? equals(kept, item) : same(kept, item);
    return `if (${isFirst} || !${isRepeat}) { ${isFirst} = false; ${kept} = ${item}; ${emitRest(item)} }`;
  },
});

/**
 * The first item of each run of equal keys. It drops only neighbours: `distinctBy` drops every repeat.
 * Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe(['ant', 'ape', 'bee', 'asp'], uniquedBy((word) => word[0]), toArray()); // => ['ant', 'bee', 'asp']
 * @memory one key
 */
export const uniquedBy: <T>(key: ItemCallback<T>) => PassStage<T> = stage({
  name: 'uniquedBy',
  keepsItems: 'input',
  params: [KEY],
  memory: 'one key',
  relay: ({ pass }, keyOf) => keeping(pass, runStarter(keyOf)),
  emitItem: (writer, keyOf) => ifRunStarts(writer, keyOf, writer.item, writer.emitRest(writer.item)),
});
