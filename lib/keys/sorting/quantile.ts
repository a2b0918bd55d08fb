import type { Numbers } from './numbers.js';

/** Moves the number of that rank to the place `rank`, with none smaller after it. Random pivots leave no bad input. */
function select(numbers: Numbers, rank: number): void {
  for (let low = 0, high = numbers.length - 1; low < high;) {
    const sample = () => numbers.at(low + Math.floor(Math.random() * (high - low + 1)));
    const [a, b, c] = [sample(), sample(), sample()];
    const split = partition(numbers, low, high, Math.max(Math.min(a, b), Math.min(Math.max(a, b), c)));
    if (rank <= split.lastBelow) high = split.lastBelow;
    else if (rank >= split.firstAbove) low = split.firstAbove;
    else return;
  }
}

/** Both scans stop at a number equal to the pivot, so that equal numbers split evenly. */
function partition(numbers: Numbers, low: number, high: number, pivot: number) {
  while (low <= high) {
    while (numbers.at(low) < pivot) low++;
    while (numbers.at(high) > pivot) high--;
    if (low > high) break;
    const moved = numbers.at(low);
    numbers.set(low++, numbers.at(high));
    numbers.set(high--, moved);
  }
  return { lastBelow: high, firstAbove: low };
}

function leastFrom(numbers: Numbers, start: number): number {
  let least = Infinity;
  for (let index = start; index < numbers.length; index++) least = Math.min(least, numbers.at(index));
  return least;
}

/**
 * The quantile for 0 <= q <= 1, interpolated between neighbours (R's type 7). NaN if any number is. It reorders them.
 */
export function quantileOf(numbers: Numbers, q: number): number | undefined {
  if (numbers.length === 0) return;
  if (numbers.hasNaN) return NaN;
  const place = (numbers.length - 1) * q;
  const rank = Math.floor(place);
  select(numbers, rank);
  const below = numbers.at(rank);
  if (place === rank) return below;

  const above = leastFrom(numbers, rank + 1);
  const share = place - rank;
  const gap = above - below;
  // The gap is of no use beside an infinity, or where it overflows.
  return Number.isFinite(gap) ? below + gap * share : below * (1 - share) + above * share;
}
