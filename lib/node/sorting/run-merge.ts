import { Buffer } from 'node:buffer';
import type { Order } from '../../keys/ordering/order.js';
import { RecordReader } from './record-reader.js';
import { RunFile, type Run } from './run-file.js';
import { SIZE_BYTES } from './tags.js';

/** Reads one run from its file, a block at a time. */
export class RunReader {
  hasEnded = false;
  /** The current record: its key, the block that it is in, and where in that it starts. */
  key: unknown = undefined;
  records: RecordReader;
  start = 0;
  private blockLength = 0;
  /** Where the block starts in the file. */
  private position: number;

  constructor(
    private readonly file: RunFile,
    private readonly run: Run,
    private readonly shared: readonly PropertyKey[],
    blockSize: number,
  ) {
    this.records = new RecordReader(Buffer.allocUnsafeSlow(Math.min(blockSize, run.end - run.start)), shared);
    this.position = run.start;
    this.readKey();
  }

  item(): unknown {
    return this.records.itemAt(this.start, this.key);
  }

  advance(): void {
    this.start += this.records.sizeAt(this.start);
    this.readKey();
  }

  private readKey(): void {
    this.hasEnded = this.position + this.start === this.run.end;
    if (this.hasEnded) return;
    if (this.start + SIZE_BYTES > this.blockLength) this.refill(SIZE_BYTES);
    const size = this.records.sizeAt(this.start);
    if (this.start + size > this.blockLength) this.refill(size);
    this.key = this.records.keyAt(this.start);
  }

  /** Reads a block that starts with the current record, and has at least `size` bytes. */
  private refill(size: number): void {
    if (size > this.records.bytes.length) this.records = new RecordReader(Buffer.allocUnsafeSlow(size), this.shared);
    this.position += this.start;
    this.start = 0;
    this.blockLength = Math.min(this.records.bytes.length, this.run.end - this.position);
    this.file.read(this.records.bytes.subarray(0, this.blockLength), this.position);
  }
}

/**
 * Merges runs by a tournament tree. The runs are its leaves, and each node above them keeps the loser of the match that
 * was played there. When the winner has moved on to its next record, only the matches on its way to the root are
 * played again, which takes one comparison for each level.
 */
export class Tournament {
  /** Node `n` has the children `2n` and `2n + 1`. The leaf of run `r` is node `readers.length + r`. */
  private readonly losers: Int32Array;
  private winner: number;

  constructor(
    private readonly readers: readonly RunReader[],
    private readonly order: Order,
  ) {
    this.losers = new Int32Array(readers.length);
    this.winner = this.playAll(1);
  }

  /** The reader whose record comes next. It has ended only if all have. */
  get first(): RunReader {
    return this.readers[this.winner]!;
  }

  advance(): void {
    const { losers } = this;
    let { winner } = this;
    this.first.advance();
    for (let node = (losers.length + winner) >> 1; node > 0; node >>= 1) {
      const challenger = losers[node]!;
      if (!this.beats(challenger, winner)) continue;
      losers[node] = winner;
      winner = challenger;
    }
    this.winner = winner;
  }

  /** Plays every match below a node, and gives its winner. */
  private playAll(node: number): number {
    if (node >= this.losers.length) return node - this.losers.length;
    const [left, right] = [this.playAll(2 * node), this.playAll(2 * node + 1)];
    const isLeftFirst = this.beats(left, right);
    this.losers[node] = isLeftFirst ? right : left;
    return isLeftFirst ? left : right;
  }

  /** The earlier run wins a tie, which keeps the sort stable. */
  private beats(a: number, b: number): boolean {
    const earlier = this.readers[Math.min(a, b)]!;
    const later = this.readers[Math.max(a, b)]!;
    const isLaterFirst = earlier.hasEnded || (!later.hasEnded && this.order(later.key, earlier.key) < 0);
    return isLaterFirst === a > b;
  }
}
