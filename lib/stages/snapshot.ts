import { barrier, defineBarrier } from '../engine/barrier.js';
import { defineCollector } from '../engine/collect.js';
import type { PassStage } from '../types.js';

const SNAPSHOT = defineBarrier(defineCollector((items) => items));

/**
 * Copies the items at the start of each traversal, so that the source may be changed in any way during it.
 *
 * @example
 * const queue = [1, 2];
 * pipe(queue, snapshot(), forEach((n) => queue.push(n * 10)));
 * queue; // => [1, 2, 10, 20]
 * @memory all items
 */
export function snapshot(): PassStage {
  return barrier('snapshot', SNAPSHOT);
}
