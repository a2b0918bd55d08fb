import { END, type Cursor } from '../../engine/model/cursor.js';
import type { Order } from '../../keys/ordering/order.js';
import { RunBuffer } from './run-buffer.js';
import { RunFile, type Run } from './run-file.js';
import { RunReader, Tournament } from './run-merge.js';

export interface DiskSorting {
  /** The operation, as errors name it. */
  readonly name: string;
  readonly order: Order;
  readonly memory: number;
  readonly folder: string;
}

/** Each run in a merge is read in blocks of between these sizes. */
const SMALLEST_BLOCK = 4 * 1024;
const LARGEST_BLOCK = 256 * 1024;

/** However little memory is allowed, this many runs are merged at once. Fewer would take many passes. */
const FEWEST_MERGED = 16;
const MOST_MERGED = 1024;

/**
 * An external merge sort, for one traversal. Whenever its buffer is full, it sorts that and writes it to a file as a
 * run. At the end it merges the runs. It has at most two files open.
 */
export class ExternalSort {
  private buffer: RunBuffer | undefined;
  private readonly shared: readonly PropertyKey[];
  private readonly files: RunFile[] = [];

  constructor(private readonly sorting: DiskSorting) {
    this.buffer = new RunBuffer(sorting.name, sorting.order, sorting.memory);
    this.shared = this.buffer.shared;
  }

  add(item: unknown, key: unknown): void {
    const buffer = this.buffer!;
    if (buffer.isFull) this.writeRun(buffer);
    buffer.add(item, key);
  }

  /** The items in order. To be called once, after the last `add`. */
  sorted(): Cursor {
    const buffer = this.buffer!;
    this.buffer = undefined;
    if (this.files.length === 0) return cursorInMemory(buffer);
    this.writeRun(buffer);

    const mostMerged = Math.floor(clamp(this.sorting.memory / (4 * SMALLEST_BLOCK), FEWEST_MERGED, MOST_MERGED));
    while (this.files[0]!.runs.length > mostMerged) this.mergePass(mostMerged);
    return this.cursorOf(this.mergeOf(this.files[0]!.runs));
  }

  /** Closes the files. It has this name so that a loop can close it as it does an iterator. */
  return(): void {
    for (const file of this.files.splice(0)) file.close();
  }

  private addFile(): RunFile {
    const file = new RunFile(this.sorting.name, this.sorting.folder);
    this.files.push(file);
    return file;
  }

  private writeRun(buffer: RunBuffer): void {
    const file = this.files[0] ?? this.addFile();
    const { records, starts } = buffer.takeSorted();
    file.writeRun(records, starts);
  }

  private mergeOf(runs: readonly Run[]): Tournament {
    const { order, memory } = this.sorting;
    const blockSize = Math.floor(clamp(memory / 4 / runs.length, SMALLEST_BLOCK, LARGEST_BLOCK));
    return new Tournament(
      runs.map((run) => new RunReader(this.files[0]!, run, this.shared, blockSize)),
      order,
    );
  }

  /** Replaces the file with one that has a run for each `width` of its runs. */
  private mergePass(width: number): void {
    const { runs } = this.files[0]!;
    const target = this.addFile();
    for (let first = 0; first < runs.length; first += width) {
      const merge = this.mergeOf(runs.slice(first, first + width));
      for (; !merge.first.hasEnded; merge.advance()) target.append(merge.first.records, merge.first.start);
      target.endRun();
    }
    this.files.shift()!.close();
  }

  private cursorOf(merge: Tournament): Cursor {
    return () => {
      const { first } = merge;
      if (first.hasEnded) {
        this.return();
        return END;
      }
      const item = first.item();
      merge.advance();
      return item;
    };
  }
}

function cursorInMemory(buffer: RunBuffer): Cursor {
  const { records, starts } = buffer.takeSorted();
  let index = 0;
  return () => {
    if (index === starts.length) return END;
    const start = starts[index++]!;
    return records.itemAt(start, records.keyAt(start));
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
