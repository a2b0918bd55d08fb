import { refuse } from '../checks.js';
import { Sealed } from './sealed.js';
import { makeRoomIn } from './tables.js';

/** Each stage costs stack frames in a traversal; this many fit in the default stack of every runtime. */
const MAX_DEPTH = 2048;
/** A pipeline of more operations, second inputs included, outgrows what V8 will inline. */
export const MAX_FUSED = 48;

/** What can be told about an operation without its arguments. */
export interface Traits {
  /** True if it can finish before its input does. */
  readonly stops?: boolean;
  /** True if it must reach the end of its input before it gives an item. */
  readonly gathers?: boolean;
  /** True if it can be endless although no input is. */
  readonly canBeEndless?: boolean;
  /** True for a source that has to be awaited. */
  readonly isAsync?: boolean;
  /** With random access a source is indexed, and a stage is whenever its inputs are. */
  readonly positions?: unknown;
  readonly size?: (view: never) => number;
  /** True for a source whose argument is an array that it reads. */
  readonly readsArray?: boolean;
  /** A better form for an input of this shape, if there is one. */
  forInput?(this: void, input: Shape): Traits | undefined;
  /** How much it adds to the depth of an input, where that is not 1. */
  depthOver?(this: void, input: Shape): number;
}

/** An operation in one of its forms. */
export interface Step {
  readonly id: number;
  /** The public name, for errors and `explain`. */
  readonly name: string;
  readonly form: Traits;
  readonly isTerminal: boolean;
}

/**
 * A pipeline without its arguments. Equal pipelines share one shape, as objects share a hidden class: so what is
 * derived is worked out once, one comparison tells a pipeline's kind, and compiled loops have a place to live.
 */
export class Shape {
  /** What a view holds of its shape. */
  readonly sealed: Sealed<Shape>;
  readonly form: Traits;
  readonly depth: number;
  /** How many operations it has, with those of other inputs. */
  readonly size: number;
  readonly indexed: boolean;
  readonly isAsync: boolean;
  /** Whether a view of this shape is endless depends on its arguments. Most shapes cannot be. */
  readonly mayBeEndless: boolean;
  // Forms differ in their fields, which makes them slow to read. So what each run needs of its form stands here.
  readonly sizeOf: Traits['size'];
  readonly hasLoopForm: boolean;
  readonly startsAtArray: boolean;
  /** True if that array's length is a fair guess at the work. */
  readonly isSizedByArray: boolean;
  /** The loop cache's own. */
  readonly loops: unknown[] = [];
  private readonly bySteps: (Shape | undefined)[] = [];
  private byOthers: Map<Shape, Shape> | undefined = undefined;

  constructor(
    readonly step: Step,
    readonly input?: Shape,
    readonly others: readonly Shape[] = [],
  ) {
    this.sealed = new Sealed(step.name, this);
    const form = (this.form = (input && step.form.forInput?.(input)) ?? step.form);
    const inputs = input ? [input, ...others] : [];
    this.depth = inputs.reduce((depth, each) => Math.max(depth, each.depth + (form.depthOver?.(each) ?? 1)), 0);
    this.size = inputs.reduce((size, each) => size + each.size, 1);
    this.sizeOf = form.size;
    this.indexed = !!form.positions && inputs.every((each) => each.indexed);
    this.hasLoopForm = (this.indexed ? ['loopAt'] : ['step', 'loop', 'fold', 'loopAnswer']).some((key) => key in form);
    this.startsAtArray = input ? input.startsAtArray : !!form.readsArray;
    this.isSizedByArray = input ? input.isSizedByArray && !form.size : this.startsAtArray;
    this.isAsync = !!form.isAsync || inputs.some((each) => each.isAsync);
    this.mayBeEndless = !!form.canBeEndless || inputs.some((each) => each.mayBeEndless);
    if (this.depth > MAX_DEPTH && !step.isTerminal) {
      refuse(step.name, `a chain of at most ${MAX_DEPTH} stages`, this.depth, RangeError);
    }
  }

  /** This pipeline with one more step. */
  after(step: Step): Shape {
    return this.bySteps[step.id] ?? this.addStep(step);
  }

  /** This pipeline with other inputs to its last step. */
  beside(others: readonly Shape[]): Shape {
    const size = others.reduce((total, other) => total + other.size, this.size);
    if (size > MAX_FUSED) return new Shape(this.step, this.input, others);
    return others.reduce((shape, other) => shape.byOthers?.get(other) ?? shape.addOther(other), this);
  }

  private addStep(step: Step): Shape {
    const shape = new Shape(step, this);
    if (shape.size > MAX_FUSED) return shape;
    makeRoomIn(this.bySteps);
    return (this.bySteps[step.id] = shape);
  }

  private addOther(other: Shape): Shape {
    const shape = new Shape(this.step, this.input, [...this.others, other]);
    makeRoomIn((this.byOthers ??= new Map<Shape, Shape>()));
    this.byOthers.set(other, shape);
    return shape;
  }
}
