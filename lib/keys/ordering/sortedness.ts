import { describe } from '../../engine/checks.js';
import { errorOf } from '../../engine/errors.js';

export function refuseDisorder(name: string, side: string, previous: unknown, item: unknown): never {
  throw errorOf(
    RangeError,
    `${name}: expected the ${side} in sorted order, got ${describe(item)} after ${describe(previous)}`,
  );
}
