const BLOCK_BITS = 14;
const BLOCK = 1 << BLOCK_BITS;

/** A list of numbers that grows in blocks. Copying a long one to fresh memory costs more than selecting from it. */
export class Numbers {
  length = 0;
  hasNaN = false;
  private last = new Float64Array(8);
  private readonly blocks = [this.last];

  add(number: number): void {
    const place = this.length & (BLOCK - 1);
    if (place === this.last.length) this.growFirstBlock();
    else if (place === 0 && this.length > 0) this.blocks[this.blocks.length] = this.last = new Float64Array(BLOCK);
    this.last[place] = number;
    this.length++;
    if (number !== number) this.hasNaN = true;
  }

  at(index: number): number {
    return this.blocks[index >>> BLOCK_BITS]![index & (BLOCK - 1)]!;
  }

  set(index: number, number: number): void {
    this.blocks[index >>> BLOCK_BITS]![index & (BLOCK - 1)] = number;
  }

  private growFirstBlock(): void {
    const old = this.last;
    this.blocks[0] = this.last = new Float64Array(Math.min(old.length * 8, BLOCK));
    this.last.set(old);
  }
}
