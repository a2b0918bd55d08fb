// The streams that an aggregate flattens, as in `asyncSeq(streams).summary({ bytes: flow(flat(), count()) })`. The flow
// is no part of the pipeline's chain of views. So a stage in front of `summary` stands for it, and owns those streams.
import { operationOf } from '../../engine/define/operation.js';
import { VALUE } from '../../engine/define/params.js';
import type { OperationCall } from '../../engine/define/steps.js';
import { viewsIn } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { View } from '../../engine/model/view.js';
import { arrivalsOwner, holdStreams } from './ownership.js';
import { AT_THE_END, deeperOf, downstreamOfInput, type Downstream } from './search.js';

/** What each aggregate of the async side does with the items that it is given. */
const flattenings = new WeakMap<View, Downstream>();

const OWN_STREAMS = operationOf('stage', {
  name: 'streams of its flows',
  params: [VALUE as Parameter<Downstream>],
  keepsItems: 'input',
  standsForAggregates: true,
  relay({ next, feed }, downstream) {
    const own = arrivalsOwner(downstream, feed.scope);
    return (item, index) => {
      own(item);
      next(item, index);
    };
  },
});

/** What the aggregates among a call's arguments do with its items. */
function flatteningInArguments({ operation, arg }: OperationCall): Downstream {
  const variant = operation.variantFor(arg);
  const others = variant.otherInputs ? viewsIn(variant, arg) : [];
  return others.map((other) => flattenings.get(other) ?? AT_THE_END).reduce(deeperOf, AT_THE_END);
}

/** Remembers what an aggregate does with its items, given the calls that it was made from. */
export function noteFlattening(aggregate: View, calls: readonly OperationCall[]): void {
  let downstream = AT_THE_END;
  for (const call of [...calls].reverse()) {
    // Only an async stage opens a stream, though a synchronous one may take that stream out of an array.
    if (!call.isAsync && downstream.levels === 0) continue;
    downstream = deeperOf(downstreamOfInput(call.operation.definition, downstream, true), flatteningInArguments(call));
  }
  flattenings.set(aggregate, downstream);
}

/** The view of an async stage or terminal after `input`. */
export function extendAsync(input: View, call: OperationCall): View {
  const downstream = flatteningInArguments(call);
  if (downstream.levels === 0) return call.operation.extend(input, call.arg);
  const owning = OWN_STREAMS.extend(input, downstream);
  holdStreams(owning);
  return call.operation.extend(owning, call.arg);
}
