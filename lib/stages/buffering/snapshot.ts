import { stage } from '../../engine/define/define.js';
import { barrier, collector } from '../../engine/define/patterns.js';
import type { PassStage } from '../../types.js';

/**
 * Copies the items at the start of each traversal, so that the source may be changed in any way during it.
 *
 * @example
 * const queue = [1, 2];
 * pipe(queue, snapshot(), forEach((n) => queue.push(n * 10)));
 * queue; // => [1, 2, 10, 20]
 * @memory all items
 */
export const snapshot: (mustBeCalled?: never) => PassStage = stage({
  name: 'snapshot',
  keepsItems: 'input',
  ...barrier(collector()),
});
