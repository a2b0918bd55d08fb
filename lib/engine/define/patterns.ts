// Forms that many operations share, each made from the little in which they differ.
import { arrayCursor } from '../cursors/arrays.js';
import { drain } from '../cursors/drain.js';
import { byPosition, mapCursor, open, positionsOf } from '../cursors/open.js';
import { append } from '../loops/expressions.js';
import { eachOfArray, loopByPosition, once, whole } from '../loops/flow.js';
import type { IndexCode, LoopCode, Writer } from '../model/code.js';
import { END, isEnd, type Cursor, type Positions } from '../model/cursor.js';
import type { ArgumentCode, Implementation, Opening } from '../model/definition.js';
import { finite } from '../model/endless.js';

type Transform = (item: unknown, index: number) => unknown;

export function mapPositions({ length, at }: Positions, transform: Transform): Positions {
  return {
    length,
    at(position) {
      const item = at(position);
      return isEnd(item) ? item : transform(item, position);
    },
  };
}

interface Mapping<Args> {
  transform(this: void, ...args: Args & unknown[]): Transform;
  /** The same as an expression. */
  emitValue(this: void, writer: Writer & { readonly item: string }, ...args: ArgumentCode<Args> & unknown[]): string;
}

/** A stage that gives one item for each, and so keeps an indexed input indexed. */
export function mapping<Args extends unknown[] = []>({ transform, emitValue }: Mapping<Args>): Implementation<Args> {
  return {
    cursor: ({ input, scope }, ...args) => mapCursor(open(input, scope), transform(...args)),
    positions: ({ input }, ...args) => mapPositions(positionsOf(input), transform(...args)),
    emitItem: (writer, ...args) => writer.next(emitValue(writer, ...args)),
    emitPositions(writer, ...args) {
      const { length, at } = writer.positions();
      return {
        length,
        at(position, next) {
          const index: IndexCode = () => position;
          return at(position, (item) => next(emitValue({ ...writer, item, index }, ...args)));
        },
      };
    },
  };
}

/** Which positions of its input a stage gives: `length` of them, `step` apart. */
export interface Span {
  readonly start: number;
  readonly stride: number;
  readonly length: number;
}

/** A stage that picks positions of an indexed input, and so reads only the items it gives. Export `span`. */
export function picking<Args extends unknown[]>(
  span: (inputLength: number, ...args: Args) => Span,
): Implementation<Args> {
  return {
    cursor: (...[opening]) => byPosition(opening),
    positions({ input }, ...args) {
      const { length: inputLength, at } = positionsOf(input);
      const { start, stride, length } = span(inputLength, ...args);
      return { length, at: (position) => at(start + position * stride) };
    },
    emitLoop: (...[writer]) => loopByPosition(writer),
    emitPositions({ positions, state, local, use }, ...args) {
      const input = positions();
      const picked = state('span', `${use(span)}(${[input.length, ...(args as string[])].join(', ')})`);
      const [start, stride] = [state('start', `${picked}.start`), state('stride', `${picked}.stride`)];
      return {
        length: state('length', `${picked}.length`),
        at(position, next) {
          const at = local('at');
          return `const ${at} = ${start} + ${position} * ${stride}; ${input.at(at, next)}`;
        },
      };
    },
  };
}

/** For `forInput`: the form to use on an indexed input. */
export function whenIndexed<Args extends unknown[]>(
  implementation: Implementation<Args>,
): Implementation<Args>['forInput'] {
  return (input) => (input.indexed ? implementation : undefined);
}

/** The items of the sequence that `gathered` answers with. */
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

/** How a barrier gives the items of its terminal's answer, where that is no array. */
export interface BarrierOutput {
  cursor(this: void, result: never, opening: Opening): Cursor;
  emitLoop(this: void, writer: Writer, result: string): LoopCode;
}

const FROM_ARRAY: BarrierOutput = { cursor: (items) => arrayCursor(items), emitLoop: eachOfArray };

/** A stage that reads all its input before it gives an item: those that a terminal answers with. */
export function barrier<Args extends unknown[] = []>(
  terminal: Implementation<Args>,
  output = FROM_ARRAY,
): Implementation<Args> {
  const { sink, emitSink, ...rest } = terminal;
  return {
    ...rest,
    gathers: true,
    cursor(opening, ...args) {
      const { input, name } = opening;
      const scope = opening.scope.child();
      const gathered = drain(open(finite(input, name), scope), sink!(opening, ...args), { scope, name });
      return afterGathering(gathered, opening, (result) => output.cursor(result, opening));
    },
    emitLoop(writer, ...args) {
      const input = whole(writer, writer.plan.input!);
      const { accept, result } = emitSink!({ ...writer, stop: '' }, ...args);
      const each = output.emitLoop(writer, result);
      return (next) => `${once(writer, input(accept))} ${each(next)}`;
    },
  };
}

/** One long array is copied to fresh memory each time it grows. Short parts, joined once, are not. */
const PART_LENGTH = 8192;

/** A terminal that collects every item in a new array, and answers with what `finish` makes of it. Export `finish`. */
export function collector<Args extends unknown[] = []>(
  finish?: (items: unknown[], ...args: Args) => unknown,
): Implementation<Args> {
  return {
    memory: 'all items',
    sink(_, ...args) {
      const items: unknown[] = [];
      return { accept: (item) => void items.push(item), finish: () => (finish ? finish(items, ...args) : items) };
    },
    emitSink({ state, use }, ...args) {
      const [part, parts] = [state('items', '[]'), state('parts', 'undefined')];
      const items = `${parts} ? [].concat(...${parts}, ${part}) : ${part}`;
      const values = (args as Writer['plan']['args']).map((arg) => (typeof arg === 'function' ? arg.value : arg));
      return {
        accept: (item) => `${append(part, item)}
          if (${part}.length === ${PART_LENGTH}) { ${parts} ??= []; ${append(parts, `${part}.splice(0)`)} }`,
        result: finish ? `${use(finish)}(${[items, ...values.map(String)].join(', ')})` : items,
      };
    },
  };
}
