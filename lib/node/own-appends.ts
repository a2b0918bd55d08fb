// A pipeline that appends to the file it reads would read its own output for ever. So a reading that is under way
// when this process appends to its file ends where the file ended then.
import type { Buffer } from 'node:buffer';
import { fstatSync, type BigIntStats } from 'node:fs';

/** The readings that have no fixed end yet. */
const unbounded = new Set<FileReading>();

export class FileReading {
  private readonly file: BigIntStats;
  private position = 0;
  private end = Infinity;

  constructor(descriptor: number) {
    this.file = fstatSync(descriptor, { bigint: true });
    // A reading that is never finished stays in this set, just as its descriptor stays open.
    if (this.file.isFile()) unbounded.add(this);
  }

  /** The part of the next chunk that counts, which is empty at the end. */
  admit(chunk: Buffer): Buffer {
    const admitted = chunk.subarray(0, Math.max(this.end - this.position, 0));
    this.position += chunk.length;
    return admitted;
  }

  endWith(file: BigIntStats): void {
    if (file.dev !== this.file.dev || file.ino !== this.file.ino) return;
    this.end = Number(file.size);
    this.finish();
  }

  finish(): void {
    unbounded.delete(this);
  }
}

export function beforeAppending(descriptor: number): void {
  if (unbounded.size === 0) return;
  const file = fstatSync(descriptor, { bigint: true });
  for (const reading of unbounded) reading.endWith(file);
}
