import type { Order } from '../../keys/ordering/order.js';
import type { RunReader } from './run-readers.js';
import * as tags from './tags.js';
import { compareText, hasTextKey } from './text-keys.js';

/** Compares the current keys of two readers. Strings, numbers and Dates in natural order need no decoding for that. */
function compareKeys(a: RunReader, b: RunReader, order: Order): number {
  const { direction } = order;
  if (direction === undefined) return order(a.key(), b.key());
  const aView = a.records.view;
  const bView = b.records.view;
  if (hasTextKey(aView, a.start) && hasTextKey(bView, b.start)) {
    return compareText(aView, a.start, bView, b.start, 0) * direction;
  }
  const aKey = a.start + tags.SIZE_BYTES;
  const bKey = b.start + tags.SIZE_BYTES;
  const tag = aView.getUint8(aKey);
  if ((tag === tags.NUMBER || tag === tags.DATE) && tag === bView.getUint8(bKey)) {
    const difference = aView.getFloat64(aKey + 1, true) - bView.getFloat64(bKey + 1, true);
    if (!Number.isNaN(difference)) return Math.sign(difference) * direction;
  }
  return order(a.key(), b.key());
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
    const left = this.playAll(2 * node);
    const right = this.playAll(2 * node + 1);
    const isLeftFirst = this.beats(left, right);
    this.losers[node] = isLeftFirst ? right : left;
    return isLeftFirst ? left : right;
  }

  /** The earlier run wins a tie, which keeps the sort stable. */
  private beats(a: number, b: number): boolean {
    const earlier = this.readers[Math.min(a, b)]!;
    const later = this.readers[Math.max(a, b)]!;
    const isLaterFirst = earlier.hasEnded || (!later.hasEnded && compareKeys(later, earlier, this.order) < 0);
    return isLaterFirst === a > b;
  }
}
