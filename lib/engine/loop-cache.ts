import { compile, type Loop } from './compile.js';
import type { Callback } from './kind.js';
import { identity, type View } from './view.js';

export const settings = {
  compile: true,
  /** Set once the runtime has refused to generate code. */
  forbidden: false,
  /** The work, in items, after which a pipeline that keeps being run is compiled. */
  hot: 20_000,
};

/** Below this many items, looking up the callbacks costs more than inlining them saves. */
const SMALL = 32;
/** From this many times `hot`, a single traversal repays its loop. */
const HUGE = 10;
/** Longer pipelines outgrow what V8 will inline. */
const MAX_FUSED_DEPTH = 32;
export const MAX_ENTRIES = 4096;

/** A node in a trie keyed first by a pipeline's kinds and then by the source text of its callbacks. */
interface Entry {
  readonly byKind: (Entry | undefined)[];
  byText: Map<string, Entry> | undefined;
  work: number;
  loop: Loop | undefined;
}

let root: Entry | undefined;
export let entryCount = 0;

function newEntry(): Entry {
  entryCount++;
  return { byKind: [], byText: undefined, work: 0, loop: undefined };
}

function textOf(fn: Callback): string {
  return Function.prototype.toString.call(fn);
}

/**
 * At most how many arguments a callback can see. Only an arrow with no rest or default parameter sees no more
 * than it names. The text decides, not `length`, as all callbacks with this text will share the loop.
 */
function arityOf(fn: Callback): number {
  const parameters = /^(\w+|\([\w\s,[\]{}]*\))\s*=>/.exec(textOf(fn))?.[1];
  return parameters?.replace(/\[[^[\]]*]|{[^{}]*}/g, '').split(',').length ?? Infinity;
}

/** An inline arrow is a new closure at each call, but its text stays the same. */
function entryForText(parent: Entry, text: string): Entry {
  let entry = (parent.byText ??= new Map<string, Entry>()).get(text);
  if (!entry) parent.byText.set(text, (entry = newEntry()));
  return entry;
}

export function mayCompile(view: View): boolean {
  return settings.compile && !settings.forbidden && view.depth <= MAX_FUSED_DEPTH && !view.frontEnd.run;
}

/** The compiled loop for the pipeline that ends in `terminal`, once it has enough work to repay one. */
export function findLoop(terminal: View): Loop | undefined {
  if (!mayCompile(terminal)) return;
  if (!root || entryCount > MAX_ENTRIES) {
    entryCount = 0;
    root = newEntry();
  }
  // Call sites that share a loop lose its inlining, so anything that tells them apart belongs in the key.
  let entry = (root.byKind[terminal.frontEnd.id] ??= newEntry());
  let head = terminal;
  for (; ; head = head.input) {
    entry = entry.byKind[head.kind.id] ??= newEntry();
    if (head.kind.startsLoop) break;
  }
  const size = terminal.itemCount();
  if (!(size < SMALL)) {
    for (let view = terminal; view !== head.input; view = view.input) {
      if (view.fn !== identity) entry = entryForText(entry, textOf(view.fn));
    }
  }
  return entry.loop ?? warm(entry, terminal, head, size);
}

function warm(entry: Entry, terminal: View, head: View, size: number): Loop | undefined {
  const { hot } = settings;
  const views: View[] = [];
  for (let view = terminal; view !== head.input; view = view.input) views.unshift(view);
  const kinds = views.map((view) => view.kind);
  const isHuge = size >= hot * HUGE && !kinds.some((kind) => kind.stops);
  if (entry.work < hot && !isHuge) {
    // An unknown size counts as large, and a traversal of nothing is still some work.
    entry.work += size < hot ? size + 8 : hot;
    return;
  }
  // The loop for small inputs serves every callback.
  const arities = views.map((view) => (size < SMALL ? Infinity : arityOf(view.fn)));
  try {
    return (entry.loop = compile(kinds, arities));
  } catch (error) {
    // Runtimes refuse with various errors. These two are faults of another kind, and must not pass unseen.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    settings.forbidden = true;
  }
}
