// When a pipeline is compiled, and where its loop is kept.
import { textOf } from '../arity.js';
import { lengthOf } from '../cursors/arrays.js';
import { sizeOf, sourceOf } from '../model/inspect.js';
import { Scope } from '../model/scope.js';
import { MAX_FUSED, type Shape } from '../model/shape.js';
import { argOf, shapeOf, type View } from '../model/view.js';
import { compile } from './compile.js';
import { CountingScope, Entry, type CompiledLoop, type InnerShapes } from './entry.js';
import { aritiesOf, arrayKindOf, callbacksOf } from './fingerprint.js';
import { isWorthCompiling } from './first-run.js';
import { loopsOf } from './shape-loops.js';

export const settings = {
  compile: true,
  /** Set once the runtime has refused to generate code. */
  forbidden: false,
  /** The work, in items, after which a pipeline that keeps being run is compiled. */
  hot: 20_000,
};

/**
 * A source with fewer items than this is small. Its pipeline uses one loop for all callbacks, because finding the loop
 * for these very callbacks would cost more than inlining them saves.
 */
const SMALL = 32;
/** Setting up a run takes as long as this many items do. */
const WORK_OF_A_RUN = 8;
/**
 * Callbacks get an `Entry` of their own only after this much work, so that a program of many tiny pipelines does not
 * fill the cache.
 */
const WORK_OF_AN_ENTRY = 256;

/**
 * Whether a pipeline was written as a method chain or as a pipe. Each style gets its own loops, because V8 inlines
 * callbacks only in a loop that is called from a single place.
 */
export const CHAINED = 0;
export const PIPED = 1;
export type FrontEnd = typeof CHAINED | typeof PIPED;

export function mayCompile(shape: Shape): boolean {
  return settings.compile && !settings.forbidden && shape.size <= MAX_FUSED && !shape.isAsync;
}

/**
 * Gives the compiled loop or iterator of the pipeline that ends in `view`, once that pipeline has done enough work to
 * repay compiling. Otherwise the caller runs the plain tier. It then gets either undefined, or a scope to run in, which
 * counts the items that are read.
 */
export function findLoop(view: View, frontEnd: FrontEnd, isIterator: boolean): CompiledLoop | Scope | undefined {
  const shape = shapeOf(view);
  if (!mayCompile(shape)) return;
  const { isFusable, startsAtArray, isSizedByArray, roots } = loopsOf(shape);
  if (!isFusable) return;
  const array = startsAtArray ? (argOf(sourceOf(view)) as unknown[]) : undefined;
  const length = array === undefined ? 0 : lengthOf(array);
  const size = isSizedByArray ? length : sizeOf(view);
  const isSmall = size < SMALL;
  const slot = frontEnd * 2 + Number(isSmall);
  roots[slot] ??= new Entry('');
  let entry = roots[slot];

  if (isSmall && entry.work < settings.hot) {
    entry.work += size + WORK_OF_A_RUN;
    return;
  }
  if (!isSmall) {
    const found = hotEntryOf(entry, view, size);
    if (found instanceof Scope) return found;
    entry = found;
  }
  const arrayKind = array === undefined ? 0 : arrayKindOf(array, length, !isSmall);
  entry.loops[arrayKind] ??= compiled(view, entry, isSmall, isIterator);
  return entry.loops[arrayKind];
}

/**
 * Looks up the callbacks of `view` under `root`. Gives their entry if the pipeline should be compiled. If not, gives a
 * scope that adds this run's work to the nearest entry.
 */
function hotEntryOf(root: Entry, view: View, size: number): Entry | Scope {
  const { hot } = settings;
  const callbacks = callbacksOf(view);
  let entry = root;
  let depth = 0;
  for (; depth < callbacks.length; depth++) {
    const text = textOf(callbacks[depth]!);
    const child = entry.find(text) ?? (entry.work >= WORK_OF_AN_ENTRY ? branchFrom(entry, text) : undefined);
    if (child === undefined) break;
    entry = child;
  }
  const isKnown = depth === callbacks.length;
  if (isKnown && entry.work >= hot) return entry;

  if (!isWorthCompiling(view, size, hot, !isKnown || entry.work === 0)) {
    entry.work += WORK_OF_A_RUN;
    return new CountingScope(entry);
  }
  for (const fn of callbacks.slice(depth)) entry = entry.add(textOf(fn));
  entry.work = hot;
  return entry;
}

/**
 * Adds an entry for one more callback. The parent has counted the work of callbacks that had no entry, so that work
 * moves to the child, less `WORK_OF_AN_ENTRY`.
 */
function branchFrom(parent: Entry, text: string): Entry {
  const child = parent.add(text);
  child.work = parent.work - WORK_OF_AN_ENTRY;
  parent.work = 0;
  return child;
}

function compiled(view: View, inner: InnerShapes, isSmall: boolean, isIterator: boolean): CompiledLoop | undefined {
  const shape = shapeOf(view);
  // The loop for small inputs serves every callback.
  const arities = isSmall ? [] : aritiesOf(view);
  const loop = compile({ shape, isIterator, arities, inner });
  settings.forbidden = !loop;
  return loop;
}
