import { stage } from '../../engine/define/define.js';
import { SIZE } from '../../engine/define/params.js';
import { append } from '../../engine/loops/expressions.js';
import type { ItemWriter } from '../../engine/model/code.js';
import type { Implementation } from '../../engine/model/definition.js';
import type { Outlet, Receiver } from '../../engine/model/feed.js';

function relayWindows({ next }: Outlet, size: number): Receiver {
  const window: unknown[] = [];
  return (item, index) => {
    window.push(item);
    if (window.length > size) window.shift();
    if (window.length === size) next(window.slice(), index + 1 - size);
  };
}

/** Keeps a small window in variables, and gives it as an array literal, which V8's escape analysis can often remove. */
function emitSmallWindow({ item, state, next }: ItemWriter, size: number): string {
  const slots = Array.from({ length: size }, () => state('slot', '0'));
  const missing = state('missing', `${size - 1}`);
  const shift = slots.map((slot, place) => `${slot} = ${slots[place + 1] ?? item};`).join(' ');
  return `${shift} if (${missing} > 0) { ${missing}--; } else { ${next(`[${slots.join(', ')}]`)} }`;
}

const LARGEST_SMALL_WINDOW = 8;
const smallWindows: Implementation<[number]>[] = [];

function smallWindow(size: number): Implementation<[number]> {
  return { memory: 'its window', relay: relayWindows, emitItem: (writer) => emitSmallWindow(writer, size) };
}

/**
 * Each run of `size` neighbouring items, as a new array. Only full windows are given.
 *
 * @param size A whole number from 1 up.
 * @example
 * pipe([1, 2, 3, 4], windows(3), toArray()); // => [[1, 2, 3], [2, 3, 4]]
 * @memory `size` items
 */
export const windows: (size: number) => <T>(source: Iterable<T>) => Iterable<T[]> = stage({
  name: 'windows',
  params: [SIZE],
  memory: 'its window',
  choose: (size) => (size > LARGEST_SMALL_WINDOW ? undefined : (smallWindows[size] ??= smallWindow(size))),
  relay: relayWindows,
  emitItem({ item, state, next }, size) {
    const window = state('window', '[]');
    return `${append(window, item)}
      if (${window}.length > ${size}) { ${window}.shift(); }
      if (${window}.length === ${size}) { ${next(`${window}.slice()`)} }`;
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
