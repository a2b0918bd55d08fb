import { answer, callback } from '../engine/checks.js';
import { END, isEnd, nothing } from '../engine/cursor.js';
import { define, type Code, type Kind } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import { defineStepper } from '../engine/stepper.js';
import { optionalComparator } from '../keys/comparators.js';
import { copyKey, sameKey, sameValueZero } from '../keys/equality.js';
import type { ItemCallback, PassStage, Relation } from '../types.js';

/** Keeps the first item, and then those whose test against an earlier item gives `keepsWhen`. */
function defineAdjacent(earlierIs: 'previous' | 'lastKept', keepsWhen: boolean, code: Code): Kind<undefined> {
  return define({
    holds: 'one item',
    open({ input, fn, name }, scope) {
      const next = input.open(scope);
      let earlier: unknown = END;
      return () => {
        for (let item; !isEnd((item = next()));) {
          const keeps = isEnd(earlier) || !!answer(fn(earlier, item), name) === keepsWhen;
          if (keeps || earlierIs === 'previous') earlier = item;
          if (keeps) return item;
        }
        return END;
      };
    },
    // Starting from a number lets V8 keep numeric items unboxed.
    code: { setup: 'let $last = 0;', ...code },
  });
}

const ADJACENT_FILTER = defineAdjacent('previous', true, {
  step: 'y = !$i || $fn($last, x); $i = 1; $last = x; if ($holds) { $next }',
});

const UNIQUE_WITH = defineAdjacent('lastKept', false, {
  step: 'y = $i > 0 && $fn($last, x); if (!$holds) { $i = 1; $last = x; $next }',
});

/** SameValueZero is written out, so that each loop compares its own type of item. */
const UNIQUE = defineAdjacent('lastKept', false, {
  step: 'if (!$i || (x !== $last && (x === x || $last === $last))) { $i = 1; $last = x; $next }',
});

const UNIQUE_BY = defineStepper('one key', () => {
  let runKey: unknown;
  return {
    accept(item, key, index) {
      if (index > 0 && sameKey(runKey, key)) return END;
      runKey = copyKey(key);
      return item;
    },
    finish: nothing,
  };
});

/**
 * Keeps the first item, then each one for which `predicate(previous, item)` holds. `previous` is the item
 * just before it in the input, whether that was kept or not.
 *
 * @example
 * pipe([1, 3, 2, 3, 1], adjacentFiltered((previous, n) => previous < n), toArray()); // => [1, 3, 3]
 * @memory one item
 */
export function adjacentFiltered<T>(predicate: Relation<T>): PassStage<T> {
  return stage('adjacentFiltered', ADJACENT_FILTER, callback('adjacentFiltered', predicate));
}

/**
 * The first item of each run of equal items. `equals` gets the last item kept and the present one.
 *
 * @example
 * pipe([10, 20, 20, 30, 20], uniqued(), toArray()); // => [10, 20, 30, 20]
 * @memory one item
 */
export function uniqued<T>(equals?: Relation<T>): PassStage<T> {
  const test = optionalComparator('uniqued', equals);
  return stage('uniqued', test ? UNIQUE_WITH : UNIQUE, test ?? sameValueZero);
}

/**
 * The first item of each run of equal keys.
 *
 * @example
 * pipe(['ant', 'ape', 'bee', 'asp'], uniquedBy((word) => word[0]), toArray()); // => ['ant', 'bee', 'asp']
 * @memory one key
 */
export function uniquedBy<T>(key: ItemCallback<T>): PassStage<T> {
  return stage('uniquedBy', UNIQUE_BY, callback('uniquedBy', key));
}
