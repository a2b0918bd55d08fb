// On an array, `map` runs only for the items that are asked for, so `flow(map(parse), drop(1), sum())` never parses the
// first. A group's items are not indexed. To give the same result, such a `map` passes on its call without making it,
// and the call is made for the items that get past the stages which go by position.
import { ARRAY } from '../engine/define/containers.js';
import { operationOf, variantWith } from '../engine/define/operation.js';
import { mapping, type Transform } from '../engine/define/patterns.js';
import type { OperationCall } from '../engine/define/steps.js';
import type { Variant } from '../engine/model/definition.js';
import type { Implementation } from '../engine/model/implementation.js';

/** A call that has not been made. Its `item` may be a `Deferred` too. */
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

/** Makes the calls. Like every stage that the library adds to a flow, it has no name, so `explain` leaves it out. */
export const EVALUATE = operationOf('stage', {
  name: '',
  ...mapping({ transform: () => evaluated, emitValue: ({ use, item }) => `${use(evaluated)}(${item})` }),
});

function deferringMap({ transform, emitItem }: Implementation): Implementation {
  return {
    relay({ next }, ...args) {
      const call = transform!(...args);
      return (item, index) => next(new Deferred(call, item, index), index);
    },
    emitItem(writer, ...args) {
      const item = writer.local('item');
      const index = writer.local('index');
      const body = emitItem!({ ...writer, item, index: () => index, next: (value) => `return ${value};` }, ...args);
      const call = `(${item}, ${index}) => { ${body} }`;
      return writer.next(`new ${writer.use(Deferred)}(${call}, ${writer.item}, ${writer.index()})`);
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

/** Shapes are told apart by the identity of their variants, so each is made only once. */
const deferringVariants = new WeakMap<Variant, Variant>();

/** The variant to use among the operations that `deferredCountOf` counts. */
export function deferring(variant: Variant): Variant {
  const { implementation, isTerminal } = variant;
  if (!isTerminal && !implementation.transform) return variant;
  if (!deferringVariants.has(variant)) {
    const changed = isTerminal ? evaluatingResult(implementation) : deferringMap(implementation);
    deferringVariants.set(variant, variantWith(variant, changed));
  }
  return deferringVariants.get(variant)!;
}

/** How many operations at the start of a flow deal in deferred calls: all up to the last that can skip one. */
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
    if (hasMap && skips) count = place + 1;
    if (implementation.transform) hasMap = true;
  }
  return count;
}
