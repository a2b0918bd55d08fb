import { defineBarrier } from '../engine/barrier.js';
import { defineCollector } from '../engine/collect.js';
import { definePositional } from '../engine/positional.js';
import { finite, stageFrom } from '../engine/stage.js';
import { View } from '../engine/view.js';
import type { PassStage } from '../types.js';

const BACKWARDS = definePositional<undefined>((length) => ({ start: length - 1, step: -1, length }));
const REVERSED_COPY = defineBarrier(defineCollector((items) => items.reverse()));

export function reverse(name: string, input: View): View {
  return new View(input.indexed ? BACKWARDS : REVERSED_COPY, name, finite(input, name));
}

/**
 * The items from last to first.
 *
 * @example
 * pipe([1, 2, 3], reversed(), toArray()); // => [3, 2, 1]
 * @memory all items; nothing on an indexed view
 */
export function reversed(): PassStage {
  return stageFrom('reversed', (input) => reverse('reversed', input));
}
