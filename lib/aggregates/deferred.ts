// On an array, `map` runs only for the items that are asked for, so `flow(map(parse), drop(1), sum())` never parses the
// first. A group's items are not indexed. To give the same result, such a `map` passes on its call without making it,
// and the call is made for the items that get past the stages which go by position.
import { ARRAY } from '../engine/define/containers.js';
import { attach, operationOf, variantWith } from '../engine/define/operation.js';
import { mapping, type Transform } from '../engine/define/patterns.js';
import type { OperationCall } from '../engine/define/steps.js';
import type { Variant } from '../engine/model/definition.js';
import type { Implementation, ItemStage } from '../engine/model/implementation.js';
import type { View } from '../engine/model/view.js';

/** A call of a `map` callback that has not been made yet. After two `map` stages, its `item` is a `Deferred` too. */
export class Deferred {
  constructor(
    readonly transform: Transform,
    readonly item: unknown,
    readonly index: number,
  ) {}
}

export function evaluated(value: unknown): unknown {
  if (!(value instanceof Deferred)) return value;
  const { transform, item, index } = value;
  return transform(evaluated(item), index);
}

/** Stands for an item whose call has thrown. The error comes out only if that item turns out to be wanted. */
export function failed(error: unknown): Deferred {
  const rethrow = () => {
    throw error;
  };
  return new Deferred(rethrow, 0, 0);
}

export function attempted(value: unknown): unknown {
  try {
    return evaluated(value);
  } catch (error) {
    return failed(error);
  }
}

function applying(fn: Transform): ItemStage<[]> {
  return mapping({ transform: () => fn, emitValue: ({ use, item }) => `${use(fn)}(${item})` });
}

/** The stage that makes each deferred call. Users did not write it, so it has no name, and `explain` leaves it out. */
export const EVALUATE = operationOf('stage', { name: '', ...applying(evaluated) });

/** As `EVALUATE`, but an error is passed on as an item, and thrown only when that reaches a later `EVALUATE`. */
const ATTEMPT = variantWith(EVALUATE.variantFor(undefined), applying(attempted));

function deferringMap({ transform, emitItem }: Implementation): Implementation {
  return {
    relay({ pass }, ...args) {
      const call = transform!(...args);
      return (item, index) => pass(new Deferred(call, item, index), index);
    },
    emitItem(writer, ...args) {
      const item = writer.local('item');
      const index = writer.local('index');
      const body = emitItem!({ ...writer, item, index: () => index, emitRest: (value) => `return ${value};` }, ...args);
      const call = `(${item}, ${index}) => { ${body} }`;
      return writer.emitRest(`new ${writer.use(Deferred)}(${call}, ${writer.item}, ${writer.index()})`);
    },
  };
}

function evaluatingResult(terminal: Implementation): Implementation {
  return {
    ...terminal,
    sink(feed, ...args) {
      const { accept, finish } = terminal.sink!(feed, ...args);
      return { accept, finish: () => evaluated(finish()) };
    },
    emitSink(writer, ...args) {
      const code = terminal.emitSink!(writer, ...args);
      return { ...code, result: `${writer.use(evaluated)}(${code.result})` };
    },
  };
}

/** Remembers each result of `deferring`. Equal flows share a shape, and so a loop, only if they share their variants. */
const deferringVariants = new WeakMap<Variant, Variant>();

/** Makes a `map` pass on `Deferred` calls, and a terminal make the call that it picks. Other stages stay as they are. */
function deferring(variant: Variant): Variant {
  const { implementation, isTerminal } = variant;
  if (!isTerminal && !implementation.transform) return variant;
  if (!deferringVariants.has(variant)) {
    const changed = isTerminal
      ? evaluatingResult(implementation.forDeferred ?? implementation)
      : deferringMap(implementation);
    deferringVariants.set(variant, variantWith(variant, changed));
  }
  return deferringVariants.get(variant)!;
}

/**
 * How many operations at the start of a flow must pass on deferred calls. That is all of them up to the last one that,
 * on an array, could skip a call of `map` or never meet its error.
 */
export function deferredCountOf(calls: readonly OperationCall[]): number {
  let count = 0;
  let hasMap = false;
  let onArray = ARRAY;
  for (const [place, { operation, arg, isAsync }] of calls.entries()) {
    if (isAsync || !onArray.indexed) break;
    const variant = operation.variantFor(arg);
    const { implementation, isTerminal } = variant;
    onArray = onArray.after(variant);
    // A stage that skips items has another implementation for an indexed input.
    const skips = isTerminal
      ? implementation.ignoresValues
      : onArray.indexed && onArray.implementation !== implementation;
    if ((hasMap && skips) || implementation.forDeferred) count = place + 1;
    if (implementation.transform) hasMap = true;
  }
  return count;
}

/** The view of the call at `place` after `input`. The first `deferredCount` calls deal in deferred calls of `map`. */
export function attachCall(input: View, calls: readonly OperationCall[], place: number, deferredCount: number): View {
  const { operation, arg } = calls[place]!;
  const variant = operation.variantFor(arg);
  if (place >= deferredCount) return attach(input, variant, arg);
  if (place < deferredCount - 1 || variant.isTerminal) return attach(input, deferring(variant), arg);
  // `reversed` holds all its items. Unless a later operation stops early, all are wanted. It then holds the results of
  // their calls, which may be much smaller.
  const later = calls.slice(place + 1).map((call) => call.operation.variantFor(call.arg).implementation);
  const mayStop = later.find(({ gathers, stops }) => gathers ?? stops)?.stops;
  const holdsResults = variant.implementation.memory === 'all items' && !mayStop;
  return EVALUATE.extend(attach(holdsResults ? attach(input, ATTEMPT, undefined) : input, variant, arg), undefined);
}
