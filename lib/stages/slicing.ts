import { defineBarrier } from '../engine/barrier.js';
import { END, isEnd, nothing, type Cursor } from '../engine/cursor.js';
import { define, type Span } from '../engine/kind.js';
import { definePositional, spanPositions } from '../engine/positional.js';
import type { Scope } from '../engine/scope.js';
import { finite } from '../engine/stage.js';
import { defineStepper } from '../engine/stepper.js';
import { View } from '../engine/view.js';

/** Bounds as in `Array#slice`. A step other than 1 comes only with bounds counted from the front. */
interface Slice {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

function span(length: number, { start, end, step }: Slice): Span {
  const from = start < 0 ? Math.max(0, length + start) : Math.min(start, length);
  const to = end < 0 ? length + end : Math.min(end, length);
  return { start: from, step, length: Math.max(0, Math.ceil((to - from) / step)) };
}

function open({ input, arg: { start, end, step } }: View<Slice>, scope: Scope): Cursor {
  const next = input.open(scope);
  let index = 0;
  let wanted = start;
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

/** Has no compiled form, because a loop would read one item before it could stop. */
const NONE = define<Slice>({ stops: true, span, positions: spanPositions, open });

const BOUNDED = define<Slice>({
  stops: true,
  span,
  positions: spanPositions,
  open,
  code: {
    setup: 'const { start: $start, end: $end } = $arg;',
    step: 'if ($i++ >= $start) { $next } if ($i >= $end) break $stop;',
  },
});

const UNBOUNDED = define<Slice>({
  span,
  positions: spanPositions,
  open,
  code: {
    setup: 'let { start: $wanted, step: $step } = $arg;',
    step: 'if ($i++ === $wanted) { $wanted += $step; $next }',
  },
});

const BY_POSITION = definePositional(span);

const BUT_LAST = defineStepper<Slice>('its window', ({ arg: { start, end } }) => {
  const ring: unknown[] = [];
  let slot = 0;
  return {
    accept(item, _, index) {
      if (index < start) return END;
      const oldest = slot < ring.length ? ring[slot] : END;
      ring[slot] = item;
      if (++slot === -end) slot = 0;
      return oldest;
    },
    finish: nothing,
  };
});

/** Puts a ring in order and cuts it to the slice. The ring has been given `count` items. */
function unwind(ring: unknown[], count: number, bounds: Slice): unknown[] {
  const items: unknown[] = [];
  for (let left = span(count, bounds).length; left > 0; left--) items.push(ring[(count + items.length) % ring.length]);
  return items;
}

const KEEP_LAST = define<Slice>({
  holds: 'its window',
  sink({ arg }) {
    const ring: unknown[] = [];
    let count = 0;
    return {
      accept: (item) => void (ring[count++ % -arg.start] = item),
      finish: () => unwind(ring, count, arg),
    };
  },
  code: {
    use: unwind,
    setup: 'const $ring = [], $length = -$arg.start; let $slot = 0;',
    step: '$ring[$slot] = x; $i++; if (++$slot === $length) $slot = 0;',
    result: '$use($ring, $i, $arg)',
  },
});

const LAST = defineBarrier(KEEP_LAST);

/** The input, or a cheaper view of it where no more than its first `count` items will be read. */
export function limited(input: View, count: number): View {
  return input.kind.limit?.(input, count) ?? input;
}

/** The view behind every stage that picks items by their place. */
export function slice(name: string, input: View, start: number, end = Infinity, step = 1): View {
  if (end === 0 || end === -Infinity || (start >= end && (end > 0 || start < 0))) {
    return new View(NONE, name, input, undefined, { start: 0, end: 0, step });
  }
  if (start < 0) finite(input, name);
  const bounds = { start, end, step };
  const isBounded = start >= 0 && end > 0 && end < Infinity;
  if (input.indexed && (start !== 0 || end < 0 || step > 1)) {
    const view = new View(BY_POSITION, name, input, undefined, bounds);
    if (isBounded) view.endless = undefined;
    return view;
  }
  if (isBounded) return new View(BOUNDED, name, limited(input, end), undefined, bounds);
  return new View(start < 0 ? LAST : end < 0 ? BUT_LAST : UNBOUNDED, name, input, undefined, bounds);
}
