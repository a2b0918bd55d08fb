/** Moves the number of that rank to `numbers[rank]`, with none smaller after it. Random pivots leave no bad input. */
function select(numbers: Float64Array, rank: number): void {
  for (let low = 0, high = numbers.length - 1; low < high;) {
    const sample = () => numbers[low + Math.floor(Math.random() * (high - low + 1))]!;
    const [a, b, c] = [sample(), sample(), sample()];
    const split = partition(numbers, low, high, Math.max(Math.min(a, b), Math.min(Math.max(a, b), c)));
    if (rank <= split.lastBelow) high = split.lastBelow;
    else if (rank >= split.firstAbove) low = split.firstAbove;
    else return;
  }
}

/** Both scans stop at a number equal to the pivot, so that equal numbers split evenly. */
function partition(numbers: Float64Array, low: number, high: number, pivot: number) {
  while (low <= high) {
    while (numbers[low]! < pivot) low++;
    while (numbers[high]! > pivot) high--;
    if (low > high) break;
    const moved = numbers[low]!;
    numbers[low++] = numbers[high]!;
    numbers[high--] = moved;
  }
  return { lastBelow: high, firstAbove: low };
}

function leastFrom(numbers: Float64Array, start: number): number {
  let least = Infinity;
  for (let index = start; index < numbers.length; index++) if (numbers[index]! < least) least = numbers[index]!;
  return least;
}

function hasNaN(numbers: Float64Array): boolean {
  for (let index = 0; index < numbers.length; index++) if (Number.isNaN(numbers[index])) return true;
  return false;
}

/** The quantile for 0 <= q <= 1, interpolated between neighbours (R's type 7). NaN if any number is. */
export function quantileOf(numbers: number[], q: number): number | undefined {
  if (numbers.length === 0) return;
  const copy = new Float64Array(numbers);
  if (hasNaN(copy)) return NaN;
  const place = (copy.length - 1) * q;
  const rank = Math.floor(place);
  select(copy, rank);
  const below = copy[rank]!;
  if (place === rank) return below;

  const above = leastFrom(copy, rank + 1);
  const share = place - rank;
  const gap = above - below;
  // The gap is of no use beside an infinity, or where it overflows.
  return Number.isFinite(gap) ? below + gap * share : below * (1 - share) + above * share;
}
