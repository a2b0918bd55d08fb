// The ways to read a slice, which depend on the signs of its bounds and on whether the input is indexed.
import { barrier, BY_POSITION, picking, Span, whenIndexed } from '../../engine/define/patterns.js';
import { append } from '../../engine/loops/expressions.js';
import { until } from '../../engine/loops/nesting.js';
import type { Outlet, Receiver } from '../../engine/model/feed.js';
import type { ItemStage, PullStage, SinkTerminal, StageImplementation } from '../../engine/model/implementation.js';

/** Bounds as in `Array#slice`. `stride` differs from 1 only if both bounds count from the front. */
export class Slice {
  constructor(
    readonly start: number,
    readonly end = Infinity,
    readonly stride = 1,
  ) {}
}

function isEmptySlice({ start, end }: Slice): boolean {
  return end === 0 || end === -Infinity || (start >= end && (end > 0 || start < 0));
}

export function sliceSpan(length: number, slice: Slice): Span {
  const { start, end, stride } = slice;
  if (isEmptySlice(slice)) return new Span(0, stride, 0);
  const from = start < 0 ? Math.max(0, length + start) : Math.min(start, length);
  const to = end < 0 ? length + end : Math.min(end, length);
  return new Span(from, stride, Math.max(0, Math.ceil((to - from) / stride)));
}

const PICKED = picking(sliceSpan);

function relayForward({ pass, feed }: Outlet, slice: Slice): Receiver {
  const { start, end, stride } = slice;
  let wanted = start;
  let given = 0;
  if (isEmptySlice(slice)) feed.stop();
  return (item, index) => {
    if (index !== wanted) return;
    wanted += stride;
    if (wanted >= end) feed.stop();
    pass(item, given++);
  };
}

const NONE: ItemStage<[Slice]> = {
  ...PICKED,
  stops: true,
  limit: () => 0,
  relay: relayForward,
  emitLoop(writer) {
    writer.read();
    return () => '';
  },
};

const BOUNDED: ItemStage<[Slice]> = {
  ...PICKED,
  stops: true,
  limit: ({ end }) => end,
  relay: relayForward,
  emitLoop(writer, slice) {
    const { state, read } = writer;
    const start = state('start', `${slice}.start`);
    const end = state('end', `${slice}.end`);
    const index = state('index', '0');
    const input = read(undefined, `${slice}.end`);
    const counted = until(writer, `${index} >= ${end}`, (emitRest) => input((item) => `${index}++; ${emitRest(item)}`));
    return (emitRest) => counted((item) => `if (${index} > ${start}) { ${emitRest(item)} }`);
  },
};

const UNBOUNDED: ItemStage<[Slice]> = {
  ...PICKED,
  relay: relayForward,
  emitLoop({ state, read }, slice) {
    const skips = state('skips', `${slice}.start`);
    const stride = state('stride', `${slice}.stride`);
    const input = read();
    return (emitRest) => input((item) => `if (${skips}-- === 0) { ${skips} = ${stride} - 1; ${emitRest(item)} }`);
  },
};

const SKIPPING: PullStage<[Slice]> = { ...PICKED, ...BY_POSITION };

const SKIPPING_BOUNDED: ItemStage<[Slice]> = {
  ...BOUNDED,
  forInput: whenIndexed({ ...SKIPPING, stops: true }),
};
const SKIPPING_UNBOUNDED: ItemStage<[Slice]> = { ...UNBOUNDED, forInput: whenIndexed(SKIPPING) };

/** For a negative end. It holds back that many items in a ring buffer, and gives the oldest as each new one comes. */
const BUT_LAST: ItemStage<[Slice]> = {
  memory: 'its window',
  forInput: whenIndexed(SKIPPING),
  relay({ pass }, { start, end }) {
    const ring: unknown[] = [];
    const length = -end;
    return (item, index) => {
      const place = index - start;
      if (place < 0) return;
      const oldest = ring[place % length];
      ring[place % length] = item;
      if (place >= length) pass(oldest, place - length);
    };
  },
  emitItem({ item, state, local, emitRest }, slice) {
    const skips = state('skips', `${slice}.start`);
    const length = state('length', `-${slice}.end`);
    const ring = state('ring', '[]');
    const slot = state('slot', '0');
    const oldest = local('oldest');
    return `if (${skips} > 0) { ${skips}--; }
      else if (${ring}.length < ${length}) { ${append(ring, item)} }
      else {
        const ${oldest} = ${ring}[${slot}];
        ${ring}[${slot}] = ${item};
        if (++${slot} === ${length}) { ${slot} = 0; }
        ${emitRest(oldest)}
      }`;
  },
};

/** The items of a ring buffer, oldest first, cut to the slice. `count` is how many items were ever put in it. */
export function unwind(ring: unknown[], count: number, slice: Slice): unknown[] {
  const items: unknown[] = [];
  for (let left = sliceSpan(count, slice).length; left > 0; left--)
    items.push(ring[(count + items.length) % ring.length]);
  return items;
}

const KEEPING_LAST: SinkTerminal<[Slice]> = {
  memory: 'its window',
  sink(_, slice) {
    const ring: unknown[] = [];
    const length = -slice.start;
    let slot = 0;
    let count = 0;
    return {
      accept(item) {
        ring[slot] = item;
        slot = slot + 1 === length ? 0 : slot + 1;
        count++;
      },
      finish: () => unwind(ring, count, slice),
    };
  },
  emitSink({ state, use }, slice) {
    const ring = state('ring', '[]');
    const length = state('length', `-${slice}.start`);
    const slot = state('slot', '0');
    const count = state('count', '0');
    return {
      accept: (item) => `${ring}[${slot}] = ${item}; ${count}++; if (++${slot} === ${length}) { ${slot} = 0; }`,
      result: `${use(unwind)}(${ring}, ${count}, ${slice})`,
    };
  },
};

const LAST: PullStage<[Slice]> = { ...barrier(KEEPING_LAST), forInput: whenIndexed({ ...SKIPPING, gathers: true }) };

const READERS = {
  none: NONE,
  last: LAST,
  butLast: BUT_LAST,
  first: BOUNDED,
  all: UNBOUNDED,
  middle: SKIPPING_BOUNDED,
  butFirst: SKIPPING_UNBOUNDED,
};

export function classifySlice(slice: Slice): keyof typeof READERS {
  const { start, end, stride } = slice;
  if (isEmptySlice(slice)) return 'none';
  if (start < 0) return 'last';
  if (end < 0) return 'butLast';
  // With nothing to skip it is a plain forward read, which sees changes to the source.
  const skips = start > 0 || stride > 1;
  if (end < Infinity) return skips ? 'middle' : 'first';
  return skips ? 'butFirst' : 'all';
}

export function readerOfSlice(slice: Slice): StageImplementation<[Slice]> {
  return READERS[classifySlice(slice)];
}
