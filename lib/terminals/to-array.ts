import { terminal } from '../engine/define/define.js';
import { collector } from '../engine/define/patterns.js';

/**
 * The items in a new array.
 *
 * @throws RangeError if the input is endless, as does every terminal that has to reach the end.
 * @example
 * pipe('a😀', toArray()); // => ['a', '😀']
 * @memory the result
 */
export const toArray: (mustBeCalled?: never) => <T>(source: Iterable<T>) => T[] = terminal({
  name: 'toArray',
  ...collector(),
});
