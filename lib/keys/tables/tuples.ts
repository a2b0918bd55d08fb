import { IntegerMap, randomSeed, scramble } from './integers.js';

// A tuple is kept as 32-bit words, which no later change to its array can touch. An even word is a small integer,
// doubled. An odd one above 0 numbers a string or another value, and those below 0 are these marks:
const NESTED = -1; // Then its length and its parts.
const FLOAT = -3; // Then two words of bits.
const UNSEEN = -5; // Matches nothing, as it is never kept.

/** A record starts with the tuple's id, the place of the last record that had the same hash, and its own size. */
const ID = 0;
const EARLIER = 1;
const SIZE = 2;
const HEADER = 3;

const float = new DataView(new ArrayBuffer(8));

/** A table from tuples to ids. A lookup allocates nothing. */
export class Tuples {
  private readonly byHash = new IntegerMap();
  private readonly partWords = new Map<unknown, number>();
  private readonly seed = randomSeed();
  /** The records, up to `kept`. The tuple being looked up follows, as far as `written`. */
  private words = new Int32Array(16);
  private kept = 0;
  private written = 0;
  private hash = 0;

  /** The id of an equal tuple. If there is none, it gives `newId`, and keeps the tuple under it unless that is -1. */
  idOf(tuple: readonly unknown[], newId: number): number {
    const start = this.kept;
    this.written = start + HEADER;
    this.hash = this.seed;
    if (this.written > this.words.length) this.grow();
    this.writeTuple(tuple, newId >= 0);

    const { words, hash } = this;
    const size = this.written - start;
    const latest = this.byHash.get(hash);
    for (let record = latest; record >= 0; record = words[record + EARLIER]!) {
      if (words[record + SIZE] !== size) continue;
      let matched = HEADER;
      while (matched < size && words[record + matched] === words[start + matched]) matched++;
      if (matched === size) return words[record + ID]!;
    }
    if (newId >= 0) {
      words[start + ID] = newId;
      words[start + EARLIER] = latest;
      words[start + SIZE] = size;
      this.byHash.set(hash, start);
      this.kept += size;
    }
    return newId;
  }

  private writeTuple(tuple: readonly unknown[], remembers: boolean): void {
    for (let index = 0; index < tuple.length; index++) {
      const part = tuple.at(index);
      if (typeof part === 'number' && (part << 1) >> 1 === part) this.write(part << 1);
      else this.writePart(part, remembers);
    }
  }

  private writePart(part: unknown, remembers: boolean): void {
    if (Array.isArray(part)) {
      this.write(NESTED);
      this.write(part.length);
      this.writeTuple(part, remembers);
    } else if (typeof part === 'number' && part === part) {
      float.setFloat64(0, part);
      this.write(FLOAT);
      this.write(float.getInt32(0));
      this.write(float.getInt32(4));
    } else {
      const { partWords } = this;
      let word = partWords.get(part);
      if (!word && remembers) partWords.set(part, (word = partWords.size * 2 + 1));
      this.write(word ?? UNSEEN);
    }
  }

  private write(word: number): void {
    if (this.written >= this.words.length) this.grow();
    this.words[this.written++] = word;
    const hash = scramble(this.hash ^ word);
    this.hash = hash ^ (hash >>> 16);
  }

  private grow(): void {
    const old = this.words;
    (this.words = new Int32Array(old.length * 2 + 256)).set(old);
  }
}
