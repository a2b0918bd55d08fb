import { ARRAY_READER } from '../engine/define/containers.js';
import { source } from '../engine/define/define.js';
import { VALUES } from '../engine/define/params.js';

/**
 * The given items, as an indexed view.
 *
 * @example
 * pipe(of(1, 2), toArray()); // => [1, 2]
 * @memory the items
 */
export const of: <T>(...items: T[]) => Iterable<T> = source({ name: 'of', params: [VALUES], ...ARRAY_READER });
