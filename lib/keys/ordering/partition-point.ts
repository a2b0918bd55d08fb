/** The first position below `length` that is not `isBefore`, by bisection. An endless range is probed by doubling. */
export function partitionPoint(length: number, isBefore: (position: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high && low < 2 ** 53) {
    const middle = high === Infinity ? low * 2 : low + Math.floor((high - low) / 2);
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low < high ? high : low;
}
