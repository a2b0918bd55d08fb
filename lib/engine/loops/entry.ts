import { copyOf } from '../arity.js';
import type { Cursor } from '../model/cursor.js';
import { Scope } from '../model/scope.js';
import { MAX_FUSED, type Shape } from '../model/shape.js';
import { makeRoomIn } from '../model/tables.js';
import type { View } from '../model/view.js';

/** Gives a terminal's result, or a stage's iterator. Callbacks and values reach it only through the view. */
export type CompiledLoop = (view: View) => unknown;

/**
 * The shapes of the pipelines that a loop's `flatMap` callbacks have been seen to return. `place` says which operation
 * of the loop the callback belongs to.
 */
export interface InnerShapes {
  readonly seen?: ReadonlyMap<string, Shape> | undefined;
  note(place: string, shape: Shape): void;
}

/**
 * The most inner pipelines that are written into one loop. Without a limit, a recursive pipeline would be unrolled one
 * level further at each run.
 */
const MAX_INNER_SHAPES = 4;

/**
 * A node in the cache of a shape's loops. The cache is a tree with one level for each callback of the pipeline, and the
 * callback's source text picks the child. The entry of the last callback holds the loops.
 */
export class Entry implements InnerShapes {
  /** How many items have been read on the plain tier by runs whose lookup ended at this entry. */
  work = 0;
  /** The loop for each kind of source array. See `arrayKindOf`. */
  readonly loops: (CompiledLoop | undefined)[] = [];
  seen: Map<string, Shape> | undefined = undefined;
  private children: Map<string, Entry> | undefined = undefined;
  private lastFound: Entry | undefined = undefined;

  constructor(private readonly text: string) {}

  find(text: string): Entry | undefined {
    // The same callback usually comes again. Its text is a new string each time, and comparing that with the last one
    // costs less than hashing it.
    if (this.lastFound?.text !== text || this.children!.size === 0) this.lastFound = this.children?.get(text);
    return this.lastFound;
  }

  add(text: string): Entry {
    const child = new Entry(copyOf(text));
    this.children ??= new Map();
    makeRoomIn(this.children);
    this.children.set(child.text, child);
    return child;
  }

  /**
   * Records the shape of a pipeline that a callback has returned, and drops the loops. The next run compiles new ones,
   * with that pipeline written inside.
   */
  note(place: string, shape: Shape): void {
    this.seen ??= new Map();
    if (this.seen.size >= MAX_INNER_SHAPES || this.seen.has(place) || shape.size > MAX_FUSED) return;
    this.seen.set(place, shape);
    this.loops.length = 0;
  }
}

/** The scope of a run on the plain tier. It adds each item that a cursor gives to the `work` of an entry. */
export class CountingScope extends Scope {
  constructor(private readonly entry: Entry) {
    super();
  }

  override watch(next: Cursor): Cursor {
    const { entry } = this;
    return () => {
      entry.work++;
      return next();
    };
  }

  override child(): Scope {
    return this.own(new CountingScope(this.entry));
  }
}
