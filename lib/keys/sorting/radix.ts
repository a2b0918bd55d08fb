/** Fewer words than this do not repay a counting table. */
const FEW = 48;
const MAX_DIGIT_BITS = 11;

/** Sorts ranges of 32-bit `words`, stably, and moves `positions` in step. They may be one array. */
export class Radix {
  declare readonly words: Int32Array;
  declare readonly positions: Int32Array;
  private spare: Radix | undefined = undefined;
  private counts: Int32Array | undefined = undefined;

  constructor(words: Int32Array, positions: Int32Array) {
    this.words = words;
    this.positions = positions;
  }

  sort(start: number, end: number): void {
    if (end - start < FEW) return this.insertEach(start, end);
    const { words, positions } = this;
    let least = words[start]!;
    let greatest = least;
    let isSorted = true;
    let isReversed = true;
    for (let index = start + 1; index < end; index++) {
      const word = words[index]!;
      if (word < greatest) isSorted = false;
      else greatest = word;
      if (word < least) least = word;
      else isReversed = false;
    }
    if (isSorted) return;
    if (isReversed) {
      words.subarray(start, end).reverse();
      if (positions !== words) positions.subarray(start, end).reverse();
      return;
    }

    // Passes are made only over the bits in which the words differ. A short range uses a smaller counting table.
    const bits = bitLength(greatest - least);
    const passes = Math.ceil(bits / Math.min(MAX_DIGIT_BITS, bitLength(end - start)));
    const digitBits = Math.ceil(bits / passes);
    if (!this.spare) {
      const spareWords = new Int32Array(words.length);
      this.spare = new Radix(spareWords, positions === words ? spareWords : new Int32Array(words.length));
    }
    const { spare } = this;
    const counts = (this.counts ??= new Int32Array(2 ** MAX_DIGIT_BITS));
    for (let pass = 0; pass < passes; pass++) {
      const [from, to] = pass % 2 ? [spare, this] : [this, spare];
      distribute(from, to, start, end, counts, least, pass * digitBits, 2 ** digitBits - 1);
    }
    if (passes % 2) {
      words.set(spare.words.subarray(start, end), start);
      positions.set(spare.positions.subarray(start, end), start);
    }
  }

  private insertEach(start: number, end: number): void {
    const { words, positions } = this;
    for (let from = start + 1; from < end; from++) {
      const word = words[from]!;
      const position = positions[from]!;
      let to = from;
      for (; to > start && words[to - 1]! > word; to--) {
        words[to] = words[to - 1]!;
        positions[to] = positions[to - 1]!;
      }
      words[to] = word;
      positions[to] = position;
    }
  }
}

function bitLength(value: number): number {
  return 32 - Math.clz32(value);
}

/** One pass: copies a range in the order of one digit of each word's distance from `least`. */
function distribute(
  { words, positions }: Radix,
  { words: toWords, positions: toPositions }: Radix,
  start: number,
  end: number,
  counts: Int32Array,
  least: number,
  shift: number,
  mask: number,
): void {
  counts.fill(0, 0, mask + 1);
  for (let index = start; index < end; index++) counts[((words[index]! - least) >>> shift) & mask]!++;
  for (let digit = 0, next = start; digit <= mask; digit++) {
    const count = counts[digit]!;
    counts[digit] = next;
    next += count;
  }
  const hasPositions = positions !== words;
  for (let index = start; index < end; index++) {
    const word = words[index]!;
    const to = counts[((word - least) >>> shift) & mask]!++;
    toWords[to] = word;
    if (hasPositions) toPositions[to] = positions[index]!;
  }
}
