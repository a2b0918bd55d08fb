import { copyOf } from '../arity.js';
import type { Cursor } from '../model/cursor.js';
import { Scope } from '../model/scope.js';
import { MAX_FUSED, type Shape } from '../model/shape.js';
import { makeRoomIn } from '../model/tables.js';
import type { View } from '../model/view.js';

/** Gives a terminal's result, or a stage's iterator. Callbacks and values reach it only through the view. */
export type CompiledLoop = (view: View) => unknown;

/** What a loop has learnt about the pipelines that its callbacks return. Their places are numbered in writing order. */
export interface InnerShapes {
  readonly seen?: ReadonlyMap<string, Shape> | undefined;
  note(place: string, shape: Shape): void;
}

/**
 * The most inner pipelines in one loop. Without a limit, a recursive one would be unrolled a level further at each run.
 */
const MAX_INNER_SHAPES = 4;

/** A node in a shape's trie, which is keyed by the text of the callbacks. */
export class Entry implements InnerShapes {
  /** The items read by the runs that ended their search here, and had no loop. */
  work = 0;
  /** The loop for each kind of source array. See `arrayKindOf`. */
  readonly loops: (CompiledLoop | undefined)[] = [];
  seen: Map<string, Shape> | undefined = undefined;
  private children: Map<string, Entry> | undefined = undefined;
  private lastFound: Entry | undefined = undefined;

  constructor(private readonly text: string) {}

  find(text: string): Entry | undefined {
    // Each text is a new string, and comparing it costs less than hashing it.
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

  /** Records the shape of a pipeline that a callback has returned. The loops are written again, with it inside. */
  note(place: string, shape: Shape): void {
    this.seen ??= new Map();
    if (this.seen.size >= MAX_INNER_SHAPES || this.seen.has(place) || shape.size > MAX_FUSED) return;
    this.seen.set(place, shape);
    this.loops.length = 0;
  }
}

/** The scope of a run without a loop, which counts the items that its cursors give as the work of an entry. */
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
