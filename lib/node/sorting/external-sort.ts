import { Buffer } from 'node:buffer';
import type { Callback } from '../../engine/checks.js';
import { END, type Cursor } from '../../engine/model/cursor.js';
import type { Order } from '../../keys/ordering/order.js';
import { blockSizesOf, groupsOf } from './merge-plan.js';
import { MOST_BYTES, RunBuffer } from './run-buffer.js';
import { RunFile, type Run } from './run-file.js';
import { FileRunReader } from './run-readers.js';
import { SortRoom, type Tenant } from './sort-room.js';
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

/** The room that the groups of each `sortedOnDisk` call are filling. */
const sharedRooms = new WeakMap<DiskSorting, SortRoom>();

function roomFor(sorting: DiskSorting, isForGroup: boolean): SortRoom {
  const shared = isForGroup ? sharedRooms.get(sorting) : undefined;
  if (shared && !shared.isVacant) return shared;
  const room = new SortRoom(sorting.name, Math.min(sorting.memory, MOST_BYTES), sorting.folder);
  if (isForGroup) sharedRooms.set(sorting, room);
  return room;
}

/**
 * An external merge sort, for one traversal or one group. Whenever its room is full, it sorts its buffer and writes that
 * to a file as a run. At the end it merges the runs. Besides the room's file, it has at most two open.
 */
export class ExternalSort implements Tenant {
  private buffer: RunBuffer | undefined;
  private readonly room: SortRoom;
  private readonly shared: readonly PropertyKey[];
  private runs: Run[] = [];
  /** The files that it has merged runs into, where there were too many to merge at once. */
  private readonly files: RunFile[] = [];
  /** Has the blocks of the runs that are being merged. Each merge uses it again. */
  private blocks: Buffer | undefined;
  private failure: { readonly error: unknown } | undefined;

  constructor(
    private readonly sorting: DiskSorting,
    isForGroup: boolean,
  ) {
    this.buffer = new RunBuffer(sorting.name, sorting.order, sorting.memory);
    this.shared = this.buffer.shared;
    this.room = roomFor(sorting, isForGroup);
    this.room.enter(this);
  }

  get isFull(): boolean {
    return this.room.isFull;
  }

  add(item: unknown, key: unknown): void {
    if (this.isFull) doAtOnce(this.makeRoom());
    this.throwIfFailed();
    const buffer = this.buffer!;
    const before = buffer.size;
    buffer.add(item, key);
    this.room.used += buffer.size - before;
  }

  *makeRoom(): Work {
    yield* this.room.finishWriting();
    if (this.isFull) yield* this.room.spill();
    this.throwIfFailed();
  }

  *spill(file: () => RunFile, isAlone: boolean): Work {
    const buffer = this.takeBuffer();
    try {
      if (buffer && buffer.size > 0) {
        const records = yield* buffer.takeSorted();
        // It may have been closed meanwhile, and then nothing would close a new file.
        if (!this.room.isVacant) this.runs.push(yield* file().writeRun(records));
        if (!isAlone) buffer.shrink();
      }
      this.buffer = buffer;
    } catch (error) {
      this.failure = { error };
    }
  }

  /** The items in order. This or `finish` is called once, after the last `add`. */
  sorted(): Cursor {
    return doAtOnce(this.finish());
  }

  /** Does all the work that comes before the first item, and gives the items in order. */
  *finish(): Work<Cursor> {
    const { room, sorting } = this;
    yield* room.finishWriting();
    if (this.runs.length > 0) yield* room.spill([this]);
    this.throwIfFailed();
    // Later groups get a new room. Otherwise traversals that overlap would make one file grow for ever.
    if (room.file && sharedRooms.get(sorting) === room) sharedRooms.delete(sorting);
    if (this.runs.length === 0) return this.cursorOf(yield* this.takeBuffer()!.takeSorted());
    this.takeBuffer();
    return this.cursorOf(yield* this.merged());
  }

  /** Closes the files. It has this name so that a loop can close it as it does an iterator. */
  return(): void {
    this.takeBuffer();
    this.blocks = undefined;
    this.room.leave(this);
    for (const file of this.files.splice(0)) file.close();
  }

  /** Its bytes no longer count as using the room. */
  private takeBuffer(): RunBuffer | undefined {
    const { buffer } = this;
    this.buffer = undefined;
    this.room.used -= buffer?.size ?? 0;
    return buffer;
  }

  private throwIfFailed(): void {
    if (this.failure) throw this.failure.error;
  }

  /** Merges runs into longer ones, until they can all be merged at once. */
  private *merged(): Work<Tournament> {
    const { name, folder, memory } = this.sorting;
    let source = this.room.file!;
    for (;;) {
      const groups = groupsOf(this.runs, memory);
      if (groups.length === 1) return this.mergeOf(source, this.runs);
      const target = new RunFile(name, folder);
      this.files.push(target);
      this.runs = [];
      for (const runs of groups) this.runs.push(yield* target.writeRun(this.mergeOf(source, runs)));
      if (source === this.room.file) this.room.leave(this);
      else this.files.shift()!.close();
      source = target;
    }
  }

  private mergeOf(file: RunFile, runs: readonly Run[]): Tournament {
    const sizes = blockSizesOf(runs, this.sorting.memory);
    const total = sizes.reduce((sum, size) => sum + size);
    const blocks = this.blocks && this.blocks.length >= total ? this.blocks : Buffer.allocUnsafeSlow(total);
    this.blocks = blocks;
    let used = 0;
    const readers = runs.map((run, index) => {
      const block = blocks.subarray(used, used + sizes[index]!);
      used += block.length;
      return new FileRunReader(file, run, block, this.shared);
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
