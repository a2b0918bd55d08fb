// Builders for the kinds of implementation that many operations share.
import { arrayCursor } from '../cursors/arrays.js';
import { drain, drainCursor } from '../cursors/drain.js';
import { byPosition, open, positionsOf } from '../cursors/open.js';
import { append } from '../loops/expressions.js';
import { eachOfArray, loopByPosition, once, whole } from '../loops/nesting.js';
import type { IndexCode, LoopCode, Writer } from '../model/code.js';
import { END, isEnd, Positions, type Cursor } from '../model/cursor.js';
import { finite } from '../model/endless.js';
import type { Feed, Receiver } from '../model/feed.js';
import type { ArgumentCode, ItemStage, Opening, PullStage, SinkTerminal } from '../model/implementation.js';
import type { Shape } from '../model/shape.js';
import { inputOf, shapeOf, type View } from '../model/view.js';

export type Transform = (item: unknown, index: number) => unknown;

function transforming(pass: Receiver, transform: Transform): Receiver {
  return (item, index) => pass(transform(item, index), index);
}

/** Passes on the items for which `keeps` is true. */
export function keeping(pass: Receiver, keeps: Transform): Receiver {
  let kept = 0;
  return (item, index) => {
    if (keeps(item, index)) pass(item, kept++);
  };
}

function mapPositions({ length, at }: Positions, transform: Transform): Positions {
  return new Positions(length, (position) => {
    const item = at(position);
    return isEnd(item) ? item : transform(item, position);
  });
}

interface Mapping<Args> {
  transform(this: void, ...args: Args & unknown[]): Transform;
  /** The code of an expression that does what `transform` does, for a compiled loop. */
  emitValue(this: void, writer: Writer & { readonly item: string }, ...args: ArgumentCode<Args> & unknown[]): string;
}

/** A stage that gives one item for each, and so keeps an indexed input indexed. */
export function mapping<Args extends unknown[] = []>({ transform, emitValue }: Mapping<Args>): ItemStage<Args> {
  return {
    transform,
    relay: ({ pass }, ...args) => transforming(pass, transform(...args)),
    positions: ({ input }, ...args) => mapPositions(positionsOf(input), transform(...args)),
    emitItem: (writer, ...args) => writer.emitRest(emitValue(writer, ...args)),
    emitPositions(writer, ...args) {
      const { length, at } = writer.positions();
      return {
        length,
        at(position, emitRest) {
          const index: IndexCode = () => position;
          return at(position, (item) => emitRest(emitValue({ ...writer, item, index }, ...args)));
        },
      };
    },
  };
}

/** Which positions of its input a stage gives: `length` of them from `start` on, `stride` apart. */
export class Span {
  constructor(
    readonly start: number,
    readonly stride: number,
    readonly length: number,
  ) {}
}

/**
 * Gives random access to a stage that picks evenly spaced positions of its input, such as `take` or `reversed`. `span`
 * must be exported, so that the plugin's output can import it.
 */
export function picking<Args extends unknown[]>(
  span: (inputLength: number, ...args: Args) => Span,
): Pick<PullStage<Args>, 'positions' | 'emitPositions'> {
  return {
    positions({ input }, ...args) {
      const { length: inputLength, at } = positionsOf(input);
      const { start, stride, length } = span(inputLength, ...args);
      return new Positions(length, (position) => at(start + position * stride));
    },
    emitPositions({ positions, state, local, use }, ...args) {
      const input = positions();
      const picked = state('span', `${use(span)}(${[input.length, ...(args as string[])].join(', ')})`);
      const start = state('start', `${picked}.start`);
      const stride = state('stride', `${picked}.stride`);
      return {
        length: state('length', `${picked}.length`),
        at(position, emitRest) {
          const at = local('at');
          return `const ${at} = ${start} + ${position} * ${stride}; ${input.at(at, emitRest)}`;
        },
      };
    },
  };
}

/** The cursor and loop of an implementation that has `positions`. They never read an item that is skipped. */
export const BY_POSITION = { cursor: byPosition, emitLoop: loopByPosition };

/** Makes a `forInput` that picks `implementation` for an indexed input. */
export function whenIndexed<Kind>(implementation: Kind): (input: Shape) => Kind | undefined {
  return (input) => (input.indexed ? implementation : undefined);
}

/**
 * The cursor of a stage that must read all its input first. The first call gets that input's result from `gathered`.
 * All calls then give the items of the cursor that `read` makes from the result.
 */
export function afterGathering(gathered: Cursor, { scope }: Opening, read: (result: never) => Cursor): Cursor {
  let next: Cursor | undefined;
  return () => {
    if (!next) {
      const result = gathered();
      if (scope.waiting) return END;
      next = read(result as never);
    }
    return next();
  };
}

/** Tells `barrier` how to read its terminal's result, where that is not an array. */
export interface BarrierOutput {
  cursor(this: void, result: never, opening: Opening): Cursor;
  emitLoop(this: void, writer: Writer, result: string): LoopCode;
}

function isPullStage(view: View): boolean {
  return inputOf(view) !== undefined && shapeOf(view).relay === undefined;
}

const FROM_ARRAY: BarrierOutput = { cursor: (items) => arrayCursor(items), emitLoop: eachOfArray };

/**
 * Makes a stage that feeds all of its input to `terminal`, and then gives the items of the result, as `sorted` does.
 */
export function barrier<Args extends unknown[] = []>(
  { sink, emitSink, memory = 'nothing' }: SinkTerminal<Args>,
  output = FROM_ARRAY,
): PullStage<Args> {
  return {
    memory,
    gathers: true,
    ...(output === FROM_ARRAY && { gatheringSink: sink }),
    cursor(opening, ...args) {
      const input = finite(opening.input, opening.name);
      const start = (feed: Feed) => sink(feed, ...args);
      // A pull stage is opened from here, or a long chain of them would need too many stack frames for each.
      const scope = isPullStage(input) && opening.scope.child();
      const gathered = scope ? drainCursor(open(input, scope), scope, opening, start) : drain(input, opening, start);
      return afterGathering(gathered, opening, (result) => output.cursor(result, opening));
    },
    emitLoop(writer, ...args) {
      const input = whole(writer, writer.plan.input!);
      const { accept, result } = emitSink!({ ...writer, stop: '' }, ...args);
      const each = output.emitLoop(writer, result);
      return (emitRest) => `${once(writer, input(accept))} ${each(emitRest)}`;
    },
  };
}

/**
 * Long results are collected in parts of this length and joined once. One growing array would be copied again and
 * again.
 */
const PART_LENGTH = 8192;

/** Moves the items of the full array `part` to the end of `parts`. */
export function setAside(parts: unknown[][] | undefined, part: unknown[]): unknown[][] {
  parts ??= [];
  parts.push(part.splice(0));
  return parts;
}

export function joinParts(parts: unknown[][], last: unknown[]): unknown[] {
  return ([] as unknown[]).concat(...parts, last);
}

/**
 * Makes a terminal that collects all items in a new array, and returns `finish(array)`. `finish` must be exported, so
 * that the plugin's output can import it.
 */
export function collector<Args extends unknown[] = []>(
  finish?: (items: unknown[], ...args: Args) => unknown,
): SinkTerminal<Args> {
  return {
    memory: 'all items',
    sink(_, ...args) {
      const items: unknown[] = [];
      return { accept: (item) => items.push(item), finish: () => (finish ? finish(items, ...args) : items) };
    },
    emitSink({ state, use }, ...args) {
      const part = state('items', '[]');
      const parts = state('parts', 'undefined');
      const items = `${parts} ? ${use(joinParts)}(${parts}, ${part}) : ${part}`;
      const values = (args as Writer['plan']['args']).map((arg) => (typeof arg === 'function' ? arg.value : arg));
      return {
        accept: (item) => `${append(part, item)}
          if (${part}.length === ${PART_LENGTH}) { ${parts} = ${use(setAside)}(${parts}, ${part}); }`,
        result: finish ? `${use(finish)}(${[items, ...values.map(String)].join(', ')})` : items,
      };
    },
  };
}
