import { Buffer } from 'node:buffer';
import type { Callback } from '../../engine/checks.js';
import { END, type Cursor } from '../../engine/model/cursor.js';
import type { Order } from '../../keys/ordering/order.js';
import { blockSizesOf, groupsOf } from './merge-plan.js';
import { RunBuffer } from './run-buffer.js';
import { RunFile, type Run } from './run-file.js';
import { FileRunReader } from './run-readers.js';
import { Tournament } from './tournament.js';
import { doAtOnce, type Work } from './work.js';

export interface DiskSorting {
  /** The operation, as errors name it. */
  readonly name: string;
  readonly by: Callback | undefined;
  readonly order: Order;
  readonly memory: number;
  readonly folder: string;
}

/**
 * An external merge sort, for one traversal. Whenever its buffer is full, it sorts that and writes it to a file as a
 * run. At the end it merges the runs. It has at most two files open.
 */
export class ExternalSort {
  private buffer: RunBuffer | undefined;
  private readonly shared: readonly PropertyKey[];
  private readonly files: RunFile[] = [];
  /** Has the blocks of the runs that are being merged. Each merge uses it again. */
  private blocks = Buffer.alloc(0);

  constructor(private readonly sorting: DiskSorting) {
    this.buffer = new RunBuffer(sorting.name, sorting.order, sorting.memory);
    this.shared = this.buffer.shared;
  }

  get isFull(): boolean {
    return this.buffer!.isFull;
  }

  add(item: unknown, key: unknown): void {
    if (this.isFull) doAtOnce(this.writeRun());
    this.buffer!.add(item, key);
  }

  /** Empties the buffer into the file. */
  *writeRun(): Work {
    const file = this.files[0] ?? this.addFile();
    yield* file.writeRun(yield* this.buffer!.takeSorted());
  }

  /** The items in order. This or `finish` is called once, after the last `add`. */
  sorted(): Cursor {
    return doAtOnce(this.finish());
  }

  /** Does all the work that comes before the first item, and gives the items in order. */
  *finish(): Work<Cursor> {
    if (this.files.length === 0) {
      const inMemory = yield* this.buffer!.takeSorted();
      this.buffer = undefined;
      return this.cursorOf(inMemory);
    }
    yield* this.writeRun();
    this.buffer = undefined;
    for (;;) {
      const groups = groupsOf(this.files[0]!.runs, this.sorting.memory);
      if (groups.length === 1) return this.cursorOf(this.mergeOf(groups[0]!));
      const target = this.addFile();
      for (const runs of groups) yield* target.writeRun(this.mergeOf(runs));
      this.files.shift()!.close();
    }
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

  private mergeOf(runs: readonly Run[]): Tournament {
    const sizes = blockSizesOf(runs, this.sorting.memory);
    const total = sizes.reduce((sum, size) => sum + size);
    if (this.blocks.length < total) this.blocks = Buffer.allocUnsafeSlow(total);
    let used = 0;
    const readers = runs.map((run, index) => {
      const block = this.blocks.subarray(used, used + sizes[index]!);
      used += block.length;
      return new FileRunReader(this.files[0]!, run, block, this.shared);
    });
    return new Tournament(readers, this.sorting.order);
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
