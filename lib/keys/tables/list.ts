const BLOCK_BITS = 12;
const BLOCK = 1 << BLOCK_BITS;

/**
 * A list that grows in blocks. One long array asks the system for new memory as it grows, which is ten times slower.
 */
export class List {
  length = 0;
  private last: unknown[] = [];
  private readonly blocks = [this.last];

  push(value: unknown): void {
    const place = this.length++ & (BLOCK - 1);
    // Copying the full block is the quickest way to get a new array of that length.
    if (place === 0 && this.length > 1) this.blocks[this.blocks.length] = this.last = this.last.slice();
    this.last[place] = value;
  }

  at(index: number): unknown {
    return this.blocks[index >>> BLOCK_BITS]![index & (BLOCK - 1)];
  }

  /** All the values, in the order of `positions`. */
  reordered(positions: ArrayLike<number>): unknown[] {
    // Joining the blocks is the quickest way to a long array without holes.
    const { blocks, last, length } = this;
    const picked = length > BLOCK ? ([] as unknown[]).concat(...blocks) : last.slice();
    if (length > BLOCK) picked.length = length;
    for (let index = 0; index < picked.length; index++) picked[index] = this.at(positions[index]!);
    return picked;
  }
}

export function listOf(values: Iterable<unknown>): List {
  const list = new List();
  for (const value of values) list.push(value);
  return list;
}
