import { refuse } from '../checks.js';
import { noteChainLength } from '../errors.js';
import type { Variant } from './definition.js';
import type { Implementation } from './implementation.js';
import { Sealed } from './sealed.js';
import { makeRoomIn } from './tables.js';

/** Each stage uses stack frames in a traversal. This many stages fit in the default stack of every runtime. */
const MAX_DEPTH = 2048;
/** A pipeline of more operations, second inputs included, outgrows what V8 will inline. */
export const MAX_FUSED = 48;

/**
 * A pipeline without its arguments, such as `array → filter → sum`. Equal pipelines share one shape, much as objects
 * share a hidden class in V8. So facts about them are worked out only once, and compiled loops are cached on it.
 */
export class Shape {
  /** This shape, wrapped so that a view can hold it without showing its fields. */
  readonly sealed: Sealed<Shape>;
  readonly implementation: Implementation;
  readonly depth: number;
  /** How many operations it has, with those of other inputs. `shapeWith` counts a summary's members as fewer. */
  size: number;
  readonly indexed: boolean;
  readonly isAsync: boolean;
  /**
   * True if some views of this shape are endless, depending on their arguments. It is false for most shapes, which
   * saves the test.
   */
  readonly mayBeEndless: boolean;
  // Implementations have different sets of fields, which makes V8 slow to read them. So the fields that every run needs
  // are copied here.
  readonly sizeOf: Implementation['size'];
  readonly relay: Implementation['relay'];
  readonly sink: Implementation['sink'];
  readonly limit: Implementation['limit'];
  readonly checksVerdicts: Implementation['checksVerdicts'];
  /** True for the source that reads an ordinary array. */
  readonly isArray: boolean;
  /** What the compiler knows about this shape. Read it through `loopsOf`. */
  loops: unknown = undefined;
  /**
   * For an operation with other inputs, such as `zip`: maps the shape of a further input to this shape with that input
   * added.
   */
  byOthers: Map<Shape, Shape> | undefined = undefined;
  private readonly byVariants: (Shape | undefined)[] = [];

  constructor(
    readonly variant: Variant,
    readonly input?: Shape,
    readonly others: readonly Shape[] = [],
  ) {
    this.sealed = new Sealed(variant.name, this);
    const implementation = (input && variant.implementation.forInput?.(input)) ?? variant.implementation;
    this.implementation = implementation;
    const inputs = input ? [input, ...others] : [];
    const depthOver = (each: Shape) =>
      implementation.isConcat && each.implementation.isConcat ? 0 : (implementation.depth ?? 1);
    this.depth = inputs.reduce((depth, each) => Math.max(depth, each.depth + depthOver(each)), 0);
    this.size = inputs.reduce((size, each) => size + each.size, 1);
    this.sizeOf = implementation.size;
    this.relay = implementation.relay;
    this.sink = implementation.sink;
    this.limit = implementation.limit;
    this.checksVerdicts = implementation.checksVerdicts;
    this.isArray = !!implementation.readsArray;
    this.indexed = !!implementation.positions && inputs.every((each) => each.indexed);
    this.isAsync = !!implementation.isAsync || inputs.some((each) => each.isAsync);
    this.mayBeEndless = !!implementation.canBeEndless || inputs.some((each) => each.mayBeEndless);
    noteChainLength(this.depth);
    if (this.depth > MAX_DEPTH && !variant.isTerminal) {
      refuse(variant.name, `a chain of at most ${MAX_DEPTH} stages`, this.depth, RangeError);
    }
  }

  /** The shape of this pipeline with one more operation at its end. */
  after(variant: Variant): Shape {
    return this.byVariants[variant.id] ?? this.addVariant(variant);
  }

  private addVariant(variant: Variant): Shape {
    const shape = new Shape(variant, this);
    if (shape.size > MAX_FUSED) return shape;
    makeRoomIn(this.byVariants);
    this.byVariants[variant.id] = shape;
    return shape;
  }
}
