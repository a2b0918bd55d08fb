import * as sync from '../../operations.js';
import type { ItemCallback } from '../../types.js';
import { asyncStage } from '../define.js';
import { liftedDefinition } from '../lift.js';
import { adoptNamed } from '../ownership.js';
import type { AsyncFlat, AsyncSource, AsyncStage } from '../types.js';

/**
 * Gives the items of each source that `transform` returns or promises. A string, or what is no source, stays one item.
 *
 * @example
 * await pipe([1, 2], flatMap(async (n) => [n, -n]), toArray()); // => [1, -1, 2, -2]
 * @memory nothing
 */
export const flatMap: <T, U>(transform: ItemCallback<T, U>) => AsyncStage<T, AsyncFlat<Awaited<U>>> = asyncStage(
  liftedDefinition(sync.flatMap),
  adoptNamed,
);

/**
 * Opens one level of iterables, async iterables and streams. A string, or what is no source, stays one item.
 *
 * @example
 * await pipe([[1], asyncSeq([2, 3])], flat(), toArray()); // => [1, 2, 3]
 * @memory nothing
 */
export const flat: (mustBeCalled?: never) => <T>(source: AsyncSource<T>) => AsyncIterable<AsyncFlat<T>> = asyncStage(
  liftedDefinition(sync.flat),
  adoptNamed,
);
