import { refuse } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { ignoringIndex, SIZE } from '../../engine/define/params.js';
import { append } from '../../engine/loops/expressions.js';
import type { ItemWriter } from '../../engine/model/code.js';
import type { Outlet, Receiver } from '../../engine/model/feed.js';
import type { StageImplementation } from '../../engine/model/implementation.js';
import { chunkCursor, chunkLoop } from './chunks.js';

type Undersized = 'only-full' | 'allow-partial';
type Windows = StageImplementation<[size: number, undersized: Undersized]>;

export function classifyUndersized(undersized: Undersized): string {
  return undersized;
}

export const UNDERSIZED = ignoringIndex<Undersized, Undersized>({
  classify: classifyUndersized,
  samples: ['only-full', 'allow-partial'],
  check(name, undersized: unknown = 'only-full') {
    const isKnown = undersized === 'only-full' || undersized === 'allow-partial';
    return isKnown ? undersized : refuse(name, '"only-full" or "allow-partial"', undersized);
  },
});

function relayWindows({ pass }: Outlet, size: number): Receiver {
  const window: unknown[] = [];
  return (item, index) => {
    window.push(item);
    if (window.length > size) window.shift();
    if (window.length === size) pass(window.slice(), index + 1 - size);
  };
}

/** Keeps a small window in variables, and gives it as an array literal, which V8's escape analysis can often remove. */
function emitSmallWindow({ item, state, emitRest }: ItemWriter, size: number): string {
  const slots = Array.from({ length: size }, () => state('slot', '0'));
  const missing = state('missing', `${size - 1}`);
  const shift = slots.map((slot, place) => `${slot} = ${slots[place + 1] ?? item};`).join(' ');
  return `${shift} if (${missing} > 0) { ${missing}--; } else { ${emitRest(`[${slots.join(', ')}]`)} }`;
}

/** The first window is gathered as a chunk is, so it is also given if the input ends before it is full. */
const ALLOWING_PARTIAL: Windows = {
  memory: 'its window',
  cursor(opening, size) {
    const window: unknown[] = [];
    function add(item: unknown): unknown {
      window.push(item);
      if (window.length > size) window.shift();
      return window.length === size && window.slice();
    }
    return chunkCursor(opening, add, () => (window.length < size ? window : []));
  },
  emitLoop(writer, size) {
    const window = writer.state('window', '[]');
    return chunkLoop(
      writer,
      (item, chunk, give) => `${append(window, item)}
        if (${window}.length > ${size}) { ${window}.shift(); }
        if (${window}.length < ${size}) { ${chunk} = ${window}; } else { ${chunk} = ${window}.slice(); ${give('[]')} }`,
    );
  },
};

const LARGEST_SMALL_WINDOW = 8;
const smallWindows: Windows[] = [];

function smallWindow(size: number): Windows {
  return { memory: 'its window', relay: relayWindows, emitItem: (writer) => emitSmallWindow(writer, size) };
}

/**
 * Each run of `size` neighbouring items, as a new array. An input shorter than `size` gives no window, unless
 * `undersized` is `'allow-partial'`: then it gives one short window, if it has any items.
 *
 * @param size A whole number from 1 up.
 * @example
 * pipe([1, 2, 3, 4], windows(3), toArray()); // => [[1, 2, 3], [2, 3, 4]]
 * pipe([1, 2], windows(3, 'allow-partial'), toArray()); // => [[1, 2]]
 * @memory `size` items
 */
export const windows: {
  (size: number, undersized: 'only-full' | 'allow-partial' | undefined): <T>(source: Iterable<T>) => Iterable<T[]>;
  (size: number): <T>(source: Iterable<T>) => Iterable<T[]>;
} = stage({
  name: 'windows',
  params: [SIZE, UNDERSIZED],
  memory: 'its window',
  choose(size, undersized) {
    if (undersized === 'allow-partial') return ALLOWING_PARTIAL;
    if (size > LARGEST_SMALL_WINDOW) return;
    smallWindows[size] ??= smallWindow(size);
    return smallWindows[size];
  },
  relay: relayWindows,
  emitItem({ item, state, emitRest }, size) {
    const window = state('window', '[]');
    return `${append(window, item)}
      if (${window}.length > ${size}) { ${window}.shift(); }
      if (${window}.length === ${size}) { ${emitRest(`${window}.slice()`)} }`;
  },
});

/**
 * Each item paired with the next.
 *
 * @example
 * pipe([1, 2, 3], pairwise(), toArray()); // => [[1, 2], [2, 3]]
 * @memory two items
 */
export const pairwise: (mustBeCalled?: never) => <T>(source: Iterable<T>) => Iterable<[T, T]> = stage({
  name: 'pairwise',
  memory: 'its window',
  relay: (outlet) => relayWindows(outlet, 2),
  emitItem: (writer) => emitSmallWindow(writer, 2),
});
