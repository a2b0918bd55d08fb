import type { Shape } from '../model/shape.js';
import type { Entry } from './entry.js';

/** What the compiler knows about a shape. It is kept apart from the shape, so that the lean build leaves it out. */
class ShapeLoops {
  /** True if the last operation can be written into a loop. A loop reads any other through its cursor. */
  readonly isFusable: boolean;
  readonly startsAtArray: boolean;
  /** True if the length of the source array is a fair estimate of the pipeline's work. */
  readonly isSizedByArray: boolean;
  /** The roots of this shape's cache of loops: one each for chained and piped, on small and on other inputs. */
  readonly roots: (Entry | undefined)[] = [];

  constructor(shape: Shape) {
    const { emitPositions, emitItem, emitLoop, emitSink, emitResult } = shape.implementation;
    const emit = shape.indexed ? emitPositions : (emitItem ?? emitLoop ?? emitSink ?? emitResult);
    this.isFusable = !!emit && shape.others.every((other) => !other.variant.isTerminal || isWhollyFusable(other));

    let source = shape;
    let isResized = false;
    for (; source.input; source = source.input) isResized ||= !!source.sizeOf;
    this.startsAtArray = source.isArray;
    this.isSizedByArray = source.isArray && !isResized;
  }
}

/**
 * A loop reads an unfusable stage through that stage's cursor. Items are pushed into an aggregate, so that is not
 * possible there, and every operation of the aggregate must be fusable.
 */
function isWhollyFusable(shape: Shape): boolean {
  return !shape.input || (loopsOf(shape).isFusable && isWhollyFusable(shape.input));
}

export function loopsOf(shape: Shape): ShapeLoops {
  shape.loops ??= new ShapeLoops(shape);
  return shape.loops as ShapeLoops;
}
