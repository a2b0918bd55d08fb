import { RunFile } from './run-file.js';
import type { Work } from './work.js';

/** A sort that uses a room. */
export interface Tenant {
  /** Empties its buffer into `file`. It keeps an error to itself, since another tenant may be the caller. */
  spill(file: () => RunFile, isAlone: boolean): Work;
}

/**
 * The memory and the temporary file of a sort. In an aggregate there is a sort for each group, and all of them share one
 * room. When their buffers fill it together, each writes a run to the one file.
 */
export class SortRoom {
  /** The bytes in the tenants' buffers. */
  used = 0;
  file: RunFile | undefined;
  private readonly tenants = new Set<Tenant>();
  /** The writing that is under way. Async traversals may share a room, and whichever needs it next finishes this. */
  private writing: Work | undefined;

  constructor(
    private readonly name: string,
    private readonly memory: number,
    private readonly folder: string,
  ) {}

  /** While this is true, nothing may be added to a buffer. */
  get isFull(): boolean {
    return this.used > this.memory || this.writing !== undefined;
  }

  get isVacant(): boolean {
    return this.tenants.size === 0;
  }

  enter(tenant: Tenant): void {
    this.tenants.add(tenant);
  }

  leave(tenant: Tenant): void {
    if (this.tenants.delete(tenant) && this.isVacant) this.file?.close();
  }

  /** Has some tenants, by default all, write their buffers to the file. */
  *spill(tenants: Iterable<Tenant> = this.tenants): Work {
    yield* this.finishWriting();
    this.writing = this.spillEach(tenants);
    yield* this.finishWriting();
  }

  *finishWriting(): Work {
    while (this.writing) {
      if (this.writing.next().done) this.writing = undefined;
      else yield;
    }
  }

  private *spillEach(tenants: Iterable<Tenant>): Work {
    const file = () => {
      this.file ??= new RunFile(this.name, this.folder);
      return this.file;
    };
    for (const tenant of tenants) yield* tenant.spill(file, this.tenants.size === 1);
  }
}
