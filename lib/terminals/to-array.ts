import { terminal } from '../engine/define/define.js';
import { collector } from '../engine/define/patterns.js';

/**
 * The items in a new array.
 *
 * @example
 * pipe('a😀', toArray()); // => ['a', '😀']
 * @memory the result
 */
export const toArray: (mustBeCalled?: never) => <T>(source: Iterable<T>) => T[] = terminal({
  name: 'toArray',
  ...collector(),
});
