import { positionsOf } from '../engine/cursors/open.js';
import { terminal } from '../engine/define/define.js';
import { OFFSET, VALUE } from '../engine/define/params.js';
import { whenIndexed } from '../engine/define/patterns.js';
import type { ResultCode, SinkCode, SinkWriter, Writer } from '../engine/model/code.js';
import { END, isEnd, type Cursor } from '../engine/model/cursor.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import type { ResultTerminal, TerminalImplementation } from '../engine/model/implementation.js';
import type { View } from '../engine/model/view.js';
import type { Terminal } from '../types.js';
import { seekSink, seekSinkCode } from './seek.js';

function itemByPosition(input: View, index: number, fallback: unknown): Cursor {
  const { length, at } = positionsOf(input);
  const position = index < 0 ? length + index : index;
  const item = position >= 0 && position < length ? at(position) : END;
  return () => (isEnd(item) ? fallback : item);
}

function emitByPosition({ positions, state, local }: Writer, index: string, fallback: string): ResultCode {
  const { length, at } = positions();
  const result = state('result', fallback);
  const position = local('at');
  return {
    code: `const ${position} = ${index} < 0 ? ${length} + ${index} : ${index};
      if (${position} >= 0 && ${position} < ${length}) { ${at(position, (item) => `${result} = ${item};`)} }`,
    result,
  };
}

function fromFront(feed: Feed, wanted: number, fallback: unknown): Sink {
  return seekSink(feed, (_, index) => index === wanted, { hit: (item) => item, miss: fallback });
}

function emitFromFront({ state, stop }: SinkWriter, wanted: string, fallback: string): SinkCode {
  const result = state('result', fallback);
  const skips = state('skips', wanted);
  return { accept: (item) => `if (${skips}-- === 0) { ${result} = ${item}; ${stop} }`, result, limit: `${wanted} + 1` };
}

type At = TerminalImplementation<[index: number, fallback: unknown]>;

const AT_POSITION: At = {
  result: ({ input }, index, fallback) => itemByPosition(input, index, fallback),
  emitResult: emitByPosition,
};

const FROM_FRONT: At = {
  ignoresValues: true,
  stops: true,
  forInput: whenIndexed({ ...AT_POSITION, stops: true }),
  limit: (index) => index + 1,
  sink: fromFront,
  emitSink: emitFromFront,
};

const FROM_BACK: At = {
  ignoresValues: true,
  forInput: whenIndexed(AT_POSITION),
  sink(_, index, fallback) {
    const ring: unknown[] = [];
    let count = 0;
    return {
      accept(item) {
        ring[count++ % -index] = item;
      },
      finish: () => (count < -index ? fallback : ring[count % -index]),
    };
  },
  emitSink({ state }, index, fallback) {
    const ring = state('ring', '[]');
    const slot = state('slot', '0');
    return {
      accept: (item) => `${ring}[${slot}] = ${item}; if (++${slot} === -${index}) { ${slot} = 0; }`,
      result: `${ring}.length < -${index} ? ${fallback} : ${ring}[${slot}]`,
    };
  },
};

/**
 * The item at `index`, counted from the back if negative, or `fallback` if there is none.
 *
 * @example
 * pipe([7, 8, 9], at(-2)); // => 8
 * @memory as many items as a negative index counts; nothing on an indexed view
 */
export const at: <F = undefined>(index: number, fallback?: F) => <T>(source: Iterable<T>) => T | F = terminal({
  name: 'at',
  params: [OFFSET, VALUE],
  choose: (index) => (index < 0 ? FROM_BACK : FROM_FRONT),
});

/**
 * The first item, or `fallback` if there is none.
 *
 * @example
 * pipe([7, 8], first()); // => 7
 * pipe([], first('none')); // => 'none'
 * @memory nothing
 */
export const first: <F = undefined>(fallback?: F) => <T>(source: Iterable<T>) => T | F = terminal({
  name: 'first',
  params: [VALUE],
  stops: true,
  limit: () => 1,
  sink: (feed, fallback) => fromFront(feed, 0, fallback),
  emitSink: (writer, fallback) => emitFromFront(writer, '0', fallback),
});

/**
 * The last item, or `fallback` if there is none.
 *
 * @example
 * pipe([7, 8], last()); // => 8
 * @memory one item
 */
export const last: <F = undefined>(fallback?: F) => <T>(source: Iterable<T>) => T | F = terminal({
  name: 'last',
  params: [VALUE],
  ignoresValues: true,
  forInput: whenIndexed<ResultTerminal<[unknown]>>({
    result: ({ input }, fallback) => itemByPosition(input, -1, fallback),
    emitResult: (writer, fallback) => emitByPosition(writer, '-1', fallback),
  }),
  sink(_, fallback) {
    let result = fallback;
    return {
      accept(item) {
        result = item;
      },
      finish: () => result,
    };
  },
  emitSink({ state }, fallback) {
    const latest = state('latest', '0');
    const isEmpty = state('isEmpty', 'true');
    return {
      accept: (item) => `${latest} = ${item}; ${isEmpty} = false;`,
      result: `${isEmpty} ? ${fallback} : ${latest}`,
    };
  },
});

/**
 * Whether there are no items. It reads one at most.
 *
 * @example
 * pipe([undefined], isEmpty()); // => false
 * @memory nothing
 */
export const isEmpty: (mustBeCalled?: never) => Terminal<unknown, boolean> = terminal({
  name: 'isEmpty',
  ignoresValues: true,
  stops: true,
  forInput: whenIndexed<ResultTerminal<[]>>({
    stops: true,
    result:
      ({ input }) =>
      () =>
        positionsOf(input).length === 0,
    emitResult: ({ positions }) => ({ code: '', result: `${positions().length} === 0` }),
  }),
  limit: () => 1,
  sink: (feed) => seekSink(feed, () => true, { hit: () => false, miss: true }),
  emitSink: (writer) => ({ ...seekSinkCode(writer, () => 'true', { hit: () => 'false', miss: 'true' }), limit: '1' }),
});
