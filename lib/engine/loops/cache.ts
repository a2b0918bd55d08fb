// When a pipeline is compiled, and where its loop is kept.
import { lengthOf } from '../cursors/arrays.js';
import { sizeOf } from '../model/inspect.js';
import { MAX_FUSED, type Shape } from '../model/shape.js';
import { makeRoomIn } from '../model/tables.js';
import { shapeOf, type View } from '../model/view.js';
import { compile, type CompiledLoop } from './compile.js';
import { arityOf, arrayKindOf, callbacksOf, sourceArrayOf, textOf } from './fingerprint.js';
import { isWorthCompiling } from './first-run.js';
import type { InnerShapes } from './plans.js';

export const settings = {
  compile: true,
  /** Set once the runtime has refused to generate code. */
  forbidden: false,
  /** The work, in items, after which a pipeline that keeps being run is compiled. */
  hot: 20_000,
};

/** Below this many items, looking up the callbacks costs more than inlining them saves. */
const SMALL = 32;
/**
 * The most inner pipelines in one loop. Without a limit, a recursive one would be unrolled a level further at each run.
 */
const MAX_INNER_SHAPES = 4;

/**
 * How the pipeline was written. V8 inlines callbacks only in a loop that a single call site uses, so this is part of
 * the cache key.
 */
export const CHAINED = 0;
export const PIPED = 1;
export type FrontEnd = typeof CHAINED | typeof PIPED;

/** A node in a shape's trie, which is keyed by the text of the callbacks. */
class Entry implements InnerShapes {
  work = 0;
  /** The loop for each kind of source array. See `arrayKindOf`. */
  readonly loops: (CompiledLoop | undefined)[] = [];
  readonly seen = new Map<string, Shape>();
  private byText: Map<string, Entry> | undefined = undefined;
  private lastText = '';
  private last: Entry | undefined = undefined;

  after(text: string): Entry {
    // Each text is a new string, and comparing it costs less than hashing it.
    if (text === this.lastText && this.byText!.size > 0) return this.last!;
    const byText = (this.byText ??= new Map<string, Entry>());
    if (!byText.has(text)) {
      makeRoomIn(byText);
      byText.set(text, new Entry());
    }
    this.lastText = text;
    return (this.last = byText.get(text)!);
  }

  /**
   * Records the shape of a pipeline that a callback has returned. The loops are dropped, to be written again with it
   * inside.
   */
  readonly note = (place: string, shape: Shape): void => {
    if (this.seen.size >= MAX_INNER_SHAPES || this.seen.has(place) || shape.size > MAX_FUSED) return;
    this.seen.set(place, shape);
    this.loops.length = 0;
  };
}

export function mayCompile(shape: Shape): boolean {
  return settings.compile && !settings.forbidden && shape.size <= MAX_FUSED && !shape.isAsync;
}

/** The compiled loop or iterator for the pipeline that ends in `view`, once it has enough work to repay one. */
export function findLoop(view: View, frontEnd: FrontEnd, isIterator: boolean): CompiledLoop | undefined {
  const shape = shapeOf(view);
  if (!mayCompile(shape)) return;
  const array = shape.startsAtArray ? sourceArrayOf(view) : undefined;
  const length = array === undefined ? 0 : lengthOf(array);
  const size = shape.isSizedByArray ? length : sizeOf(view);
  const isSmall = size < SMALL;
  let entry = (shape.loops[frontEnd * 2 + Number(isSmall)] ??= new Entry()) as Entry;
  if (!isSmall) for (const fn of callbacksOf(view)) entry = entry.after(textOf(fn));
  if (entry.work < settings.hot && !warm(entry, view, size)) return;
  const arrayKind = array === undefined ? 0 : arrayKindOf(array, length, !isSmall);
  return entry.loops[arrayKind] ?? (entry.loops[arrayKind] = compiled(view, entry, isSmall, isIterator));
}

/** Counts a run's work. True if this one run repays a loop. */
function warm(entry: Entry, view: View, size: number): boolean {
  const { hot } = settings;
  // An unknown size counts as large, and a traversal of nothing is still some work.
  entry.work += size < hot ? size + 8 : hot;
  return isWorthCompiling(view, size, hot);
}

function compiled(view: View, inner: InnerShapes, isSmall: boolean, isIterator: boolean): CompiledLoop | undefined {
  const shape = shapeOf(view);
  if (!shape.isFusable) return;
  // The loop for small inputs serves every callback.
  const arities = isSmall ? [] : callbacksOf(view).map(arityOf);
  const loop = compile({ shape, isIterator, arities, inner });
  settings.forbidden = !loop;
  return loop;
}
