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

/** A loop reads an operation without `emit…` methods through its cursor. Inside an aggregate it cannot. */
function isWhollyFusable({ input, isFusable }: Shape): boolean {
  return !input || (isFusable && isWhollyFusable(input));
}

/**
 * A pipeline without its arguments, such as `array → filter → sum`. Equal pipelines share one shape, much as objects
 * share a hidden class in V8. So facts about them are worked out only once, and compiled loops are cached on it.
 */
export class Shape {
  /** This shape, wrapped so that a view can hold it without showing its fields. */
  readonly sealed: Sealed<Shape>;
  readonly implementation: Implementation;
  readonly depth: number;
  /** How many operations it has, with those of other inputs. */
  readonly size: number;
  readonly indexed: boolean;
  readonly isAsync: boolean;
  /** Whether a view of this shape is endless depends on its arguments. Most shapes cannot be. */
  readonly mayBeEndless: boolean;
  // Implementations have different sets of fields, which makes V8 slow to read them. So the fields that every run needs
  // are copied here.
  readonly sizeOf: Implementation['size'];
  readonly relay: Implementation['relay'];
  readonly sink: Implementation['sink'];
  readonly limit: Implementation['limit'];
  readonly isFusable: boolean;
  readonly startsAtArray: boolean;
  /** True if the length of the source array is a fair estimate of the pipeline's work. */
  readonly isSizedByArray: boolean;
  /** Used by the loop cache alone. */
  readonly loops: unknown[] = [];
  private readonly byVariants: (Shape | undefined)[] = [];
  private byOthers: Map<Shape, Shape> | undefined = undefined;

  constructor(
    readonly variant: Variant,
    readonly input?: Shape,
    readonly others: readonly Shape[] = [],
  ) {
    this.sealed = new Sealed(variant.name, this);
    const implementation = (input && variant.implementation.forInput?.(input)) ?? variant.implementation;
    this.implementation = implementation;
    const inputs = input ? [input, ...others] : [];
    const { emitItem, emitLoop, emitSink, emitResult } = implementation;
    const depthOver = (each: Shape) =>
      implementation.isConcat && each.implementation.isConcat ? 0 : (implementation.depth ?? 1);
    this.depth = inputs.reduce((depth, each) => Math.max(depth, each.depth + depthOver(each)), 0);
    this.size = inputs.reduce((size, each) => size + each.size, 1);
    this.sizeOf = implementation.size;
    this.relay = implementation.relay;
    this.sink = implementation.sink;
    this.limit = implementation.limit;
    this.indexed = !!implementation.positions && inputs.every((each) => each.indexed);
    const emit = this.indexed ? implementation.emitPositions : (emitItem ?? emitLoop ?? emitSink ?? emitResult);
    this.isFusable = !!emit && others.every((other) => !other.variant.isTerminal || isWhollyFusable(other));
    this.startsAtArray = input ? input.startsAtArray : !!implementation.readsArray;
    this.isSizedByArray = input ? input.isSizedByArray && !implementation.size : this.startsAtArray;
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

  /** The shape of this pipeline when its last operation also reads the pipelines `others`, as `zip` does. */
  beside(others: readonly Shape[]): Shape {
    let size = this.size;
    for (const other of others) size += other.size;
    if (size > MAX_FUSED) return new Shape(this.variant, this.input, others);
    return others.reduce((shape, other) => shape.byOthers?.get(other) ?? shape.addOther(other), this);
  }

  private addVariant(variant: Variant): Shape {
    const shape = new Shape(variant, this);
    if (shape.size > MAX_FUSED) return shape;
    makeRoomIn(this.byVariants);
    this.byVariants[variant.id] = shape;
    return shape;
  }

  private addOther(other: Shape): Shape {
    const shape = new Shape(this.variant, this.input, [...this.others, other]);
    this.byOthers ??= new Map<Shape, Shape>();
    makeRoomIn(this.byOthers);
    this.byOthers.set(other, shape);
    return shape;
  }
}
