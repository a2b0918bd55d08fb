import type { Callback } from '../checks.js';
import type { Cursor, Positions, Sink } from './cursor.js';
import type { Answer, Call, Each, Fold, FoldWriter, Indexed, ItemWriter, Writer } from './loop-form.js';
import type { Scope } from './scope.js';
import type { Shape, Step, Traits } from './shape.js';
import { argOf, inputOf, shapeOf, type View } from './view.js';

/** An operation's place in a pipeline. */
export interface Place {
  readonly view: View;
  readonly name: string;
  readonly input: View;
  /** The sequences or terminals among its arguments. */
  readonly others: readonly View[];
}

/** An operation's place in a traversal. */
export interface Opening extends Place {
  readonly scope: Scope;
  /** The most items that will be read from it. */
  readonly limit: number;
}

/** The sequences that a stage gives one after the other. Any other value among them is one item. */
export interface Parts {
  readonly next: Cursor;
  /** How many there are, if that is known. */
  readonly count?: number;
}

type Named<Arg> = [Arg] extends [Callback] ? Call : [Arg] extends [Callback | undefined] ? Call | undefined : string;

/** The arguments as a loop form gets them: callbacks to call, and the names of other values. */
export type Names<Args> = { [Place in keyof Args]: unknown extends Args[Place] ? string : Named<Args[Place]> };

/** How an operation runs. Each method gets the operation's checked arguments after its first. */
export interface Form<Args extends readonly unknown[] = unknown[]> extends Traits {
  /** What a traversal keeps in memory, for `explain`. */
  readonly holds?: string | ((place: Place) => string);
  /** The plain path of a source or stage, which is its meaning. */
  cursor?(this: void, opening: Opening, ...args: Args): Cursor;
  positions?(this: void, place: Place, ...args: Args): Positions;
  /** With `flattened` for its cursor, a stage can be nested in its own parts to any depth. */
  parts?(this: void, opening: Opening, ...args: Args): Parts;
  /** The plain path of a terminal that takes its items one at a time. */
  sink?(this: void, opening: Opening, ...args: Args): Sink;
  /** The plain path of a terminal that does its own reading: a cursor that gives the answer. */
  answer?(this: void, opening: Opening, ...args: Args): Cursor;

  /** The loop form of a stage that handles each item on its own. */
  step?(this: void, writer: ItemWriter, ...args: Names<Args>): string;
  /** The loop form of a source, or of any other stage. */
  loop?(this: void, writer: Writer, ...args: Names<Args>): Each;
  /** The loop form of `positions`. */
  loopAt?(this: void, writer: Writer, ...args: Names<Args>): Indexed;
  /** The loop form of `sink`. */
  fold?(this: void, writer: FoldWriter, ...args: Names<Args>): Fold;
  /** The loop form of `answer`. */
  loopAnswer?(this: void, writer: Writer, ...args: Names<Args>): Answer;

  /** True for a terminal that only looks at the pipeline, and so starts no traversal. */
  readonly describes?: boolean;
  /** The most items that a terminal can want. */
  limit?(this: void, ...args: Args): number;
  /**
   * Whether it is endless, or the views of which any makes it so. By default its input decides, unless it `stops`.
   * Export it only if it looks inside no view: the plugin's output then calls it in place of building the pipeline.
   */
  endless?(this: void, place: Place, ...args: Args): boolean | readonly View[];
  /** About how many items it makes, or NaN if unknown. Absent where its input's size is a fair guess. */
  size?(this: void, view: View): number;
  /** The array or Set that a source reads as it is. */
  stored?(this: void, ...args: Args): Iterable<unknown> | undefined;
  forInput?(this: void, input: Shape): Form<Args> | undefined;
}

/** A kind of argument. */
export interface Parameter<Checked = unknown> {
  /** Refuses a bad value, and gives what the forms will get. */
  readonly check: (name: string, value: never) => Checked;
  /** A `key` is a callback whose result is kept, so the async side cannot let a promise pass. */
  readonly role?: 'callback' | 'key' | 'sequence' | 'terminal';
  /** True if it takes all remaining arguments, as an array. */
  readonly isRest?: boolean;
  /** The most arguments that a rest parameter uses, if there is a limit. */
  readonly most?: number;
  /** True for a callback that may be left out. */
  readonly isOptional?: boolean;
  /**
   * The values in a checked argument that every run starts from, such as the initial value of `reduce`. All groups of
   * `grouped` share them. It throws for an argument that groups can never share.
   */
  seeds?(this: void, checked: Checked): readonly unknown[];
  /** The sequences or terminals in a checked value. */
  views?(this: void, checked: Checked): readonly View[];
}

/** What is true of an operation in all its forms. */
export interface Facts {
  /**
   * Set if a stage hands on items as they are: those of its `input`, or those of `all` its sequences. The async side
   * then knows that a stream among those items is still a stream further down.
   */
  readonly keepsItems?: 'input' | 'all';
  /** True if it reads sequences that are unknown until the traversal gets to them, as `defer` does. */
  readonly opensLate?: boolean;
  /** Set if a stage opens its `items` as sequences, or the `results` of its callback. */
  readonly flattens?: 'items' | 'results';
}

/** An operation in one of its forms. */
export interface Kind extends Step {
  readonly facts: Facts;
  readonly form: Form;
  readonly params: readonly Parameter[];
  /** A bit for each optional callback that is left out. */
  readonly absent: number;
  /** The places of the callbacks that are there. */
  readonly callbacks: readonly number[];
  /** True if a view of it can be made without a look at its input or its argument. */
  readonly isPlain: boolean;
}

export function isCallback({ role }: Parameter): boolean {
  return role === 'callback' || role === 'key';
}

export function formOf(view: View): Form {
  return shapeOf(view).form as Form;
}

export function kindOf(shape: Shape): Kind {
  return shape.step as Kind;
}

export function unpack(params: readonly Parameter[], arg: unknown): unknown[] {
  return params.length > 1 ? (arg as unknown[]) : [arg];
}

export function argsOf(view: View): unknown[] {
  return unpack(kindOf(shapeOf(view)).params, argOf(view));
}

export function viewsIn(params: readonly Parameter[], arg: unknown): readonly View[] {
  // Only one parameter of an operation has views.
  for (let place = 0; place < params.length; place++) {
    const { views } = params[place]!;
    if (views) return views(params.length > 1 ? (arg as unknown[])[place] : arg);
  }
  return [];
}

export function othersOf(view: View): readonly View[] {
  const shape = shapeOf(view);
  return shape.others.length > 0 ? viewsIn(kindOf(shape).params, argOf(view)) : [];
}

/** The array or Set that a view reads as it is, if it does. */
export function storedIn(view: View): Iterable<unknown> | undefined {
  return formOf(view).stored?.(...argsOf(view));
}

export function placeOf(view: View): Place {
  return { view, name: shapeOf(view).step.name, input: inputOf(view), others: othersOf(view) };
}

/** About how many items a traversal reads, or NaN if that is unknown. It is 0 only for a view that is empty. */
export function sizeOf(view: View): number {
  for (; ; view = inputOf(view)) {
    const shape = shapeOf(view);
    if (shape.sizeOf) return shape.sizeOf(view as never);
    if (!shape.input) return NaN;
  }
}

/** For a stage that may give many more items than it reads. */
export function unknownSize(): number {
  return NaN;
}
