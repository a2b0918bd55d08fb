// The ways to read a slice, which depend on the signs of its bounds and on whether the input is indexed.
import { filterCursor, open } from '../../engine/cursors/open.js';
import { barrier, picking, whenIndexed, type Span } from '../../engine/define/families.js';
import { append } from '../../engine/loops/expressions.js';
import { until } from '../../engine/loops/flow.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Form, Opening } from '../../engine/model/form.js';

/** Bounds as in `Array#slice`. A step other than 1 comes only with bounds counted from the front. */
export interface Slice {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

export function sliceOf(start: number, end = Infinity, step = 1): Slice {
  return { start, end, step };
}

function isEmptySlice({ start, end }: Slice): boolean {
  return end === 0 || end === -Infinity || (start >= end && (end > 0 || start < 0));
}

export function sliceSpan(length: number, slice: Slice): Span {
  const { start, end, step } = slice;
  if (isEmptySlice(slice)) return { start: 0, step, length: 0 };
  const from = start < 0 ? Math.max(0, length + start) : Math.min(start, length);
  const to = end < 0 ? length + end : Math.min(end, length);
  return { start: from, step, length: Math.max(0, Math.ceil((to - from) / step)) };
}

const BY_POSITION = picking(sliceSpan);

function forwardCursor({ input, scope }: Opening, slice: Slice): Cursor {
  const { start, end, step } = slice;
  const next = open(input, scope, end > 0 ? end : Infinity);
  let index = 0;
  let wanted = isEmptySlice(slice) ? Infinity : start;
  return () => {
    while (wanted < end) {
      const item = next();
      if (isEnd(item)) break;
      if (index++ === wanted) {
        wanted += step;
        return item;
      }
    }
    return END;
  };
}

const NONE: Form<[Slice]> = {
  ...BY_POSITION,
  stops: true,
  cursor: forwardCursor,
  loop(writer) {
    writer.read();
    return () => '';
  },
};

const BOUNDED: Form<[Slice]> = {
  ...BY_POSITION,
  stops: true,
  cursor: forwardCursor,
  loop(writer, slice) {
    const { state, read } = writer;
    const [start, end, index] = [state('start', `${slice}.start`), state('end', `${slice}.end`), state('index', '0')];
    const input = read(undefined, `${slice}.end`);
    const counted = until(writer, `${index} >= ${end}`, (next) => input((item) => `${index}++; ${next(item)}`));
    return (next) => counted((item) => `if (${index} > ${start}) { ${next(item)} }`);
  },
};

const UNBOUNDED: Form<[Slice]> = {
  ...BY_POSITION,
  cursor: forwardCursor,
  loop({ state, read }, slice) {
    const [skips, step] = [state('skips', `${slice}.start`), state('step', `${slice}.step`)];
    const input = read();
    return (next) => input((item) => `if (${skips}-- === 0) { ${skips} = ${step} - 1; ${next(item)} }`);
  },
};

const SKIPPING_BOUNDED: Form<[Slice]> = { ...BOUNDED, forInput: whenIndexed({ ...BY_POSITION, stops: true }) };
const SKIPPING_UNBOUNDED: Form<[Slice]> = { ...UNBOUNDED, forInput: whenIndexed(BY_POSITION) };

/** An item is given when as many have come after it as the slice leaves out. */
const BUT_LAST: Form<[Slice]> = {
  holds: 'its window',
  forInput: whenIndexed(BY_POSITION),
  cursor({ input, scope }, { start, end }) {
    const next = filterCursor(open(input, scope), (_, index) => index >= start);
    const ring: unknown[] = [];
    let slot = 0;
    return () => {
      for (let item; !isEnd((item = next())); ring.push(item)) {
        if (ring.length < -end) continue;
        const oldest = ring[slot];
        ring[slot] = item;
        if (++slot === -end) slot = 0;
        return oldest;
      }
      return END;
    };
  },
  step({ item, state, local, next }, slice) {
    const [skips, length] = [state('skips', `${slice}.start`), state('length', `-${slice}.end`)];
    const [ring, slot, oldest] = [state('ring', '[]'), state('slot', '0'), local('oldest')];
    return `if (${skips} > 0) { ${skips}--; }
      else if (${ring}.length < ${length}) { ${append(ring, item)} }
      else {
        const ${oldest} = ${ring}[${slot}];
        ${ring}[${slot}] = ${item};
        if (++${slot} === ${length}) { ${slot} = 0; }
        ${next(oldest)}
      }`;
  },
};

/** Puts a ring in order and cuts it to the slice. The ring has been given `count` items. */
export function unwind(ring: unknown[], count: number, slice: Slice): unknown[] {
  const items: unknown[] = [];
  for (let left = sliceSpan(count, slice).length; left > 0; left--)
    items.push(ring[(count + items.length) % ring.length]);
  return items;
}

const LAST = barrier<[Slice]>({
  holds: 'its window',
  forInput: whenIndexed({ ...BY_POSITION, gathers: true }),
  sink(_, slice) {
    const ring: unknown[] = [];
    let count = 0;
    return {
      accept: (item) => void (ring[count++ % -slice.start] = item),
      finish: () => unwind(ring, count, slice),
    };
  },
  fold({ state, use }, slice) {
    const [ring, length] = [state('ring', '[]'), state('length', `-${slice}.start`)];
    const [slot, count] = [state('slot', '0'), state('count', '0')];
    return {
      step: (item) => `${ring}[${slot}] = ${item}; ${count}++; if (++${slot} === ${length}) { ${slot} = 0; }`,
      result: `${use(unwind)}(${ring}, ${count}, ${slice})`,
    };
  },
});

export function formOfSlice(slice: Slice): Form<[Slice]> {
  const { start, end, step } = slice;
  if (isEmptySlice(slice)) return NONE;
  if (start < 0) return LAST;
  if (end < 0) return BUT_LAST;
  // With nothing to skip it is a plain forward read, which sees changes to the source.
  const skips = start > 0 || step > 1;
  if (end < Infinity) return skips ? SKIPPING_BOUNDED : BOUNDED;
  return skips ? SKIPPING_UNBOUNDED : UNBOUNDED;
}
