import { callback } from '../engine/checks.js';
import { define } from '../engine/kind.js';
import { stage } from '../engine/stage.js';
import type { ItemCallback, ItemGuard, PassStage, Stage } from '../types.js';
import { KEEPS, openRun } from './filter-map-run.js';

const FILTER = define<typeof KEEPS>({ open: openRun, code: { step: 'y = $fn(x, $index); if ($holds) { $next }' } });

/**
 * Keeps the items for which `predicate` holds. A type guard narrows them.
 *
 * @example
 * pipe([1, 2, 3, 4], filter((n) => n % 2 === 0), toArray()); // => [2, 4]
 * @memory nothing
 */
export function filter<T, S extends T>(predicate: ItemGuard<T, S>): Stage<T, S>;
export function filter<T>(predicate: ItemCallback<T>): PassStage<T>;
export function filter<T>(predicate: ItemCallback<T>): PassStage<T> {
  return stage('filter', FILTER, callback('filter', predicate), KEEPS);
}
