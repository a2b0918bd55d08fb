// Owns the streams that an aggregate flattens, as in `asyncSeq(streams).summary({ bytes: flow(flat(), count()) })`. The
// search for streams follows the pipeline's chain of views, and that `flat` is not in the chain. So a hidden stage,
// `OWN_STREAMS`, is put in front of `summary`. It tells the search how deeply the items will be flattened, and owns the
// streams in each item that passes.
import { operationOf } from '../../engine/define/operation.js';
import { VALUE } from '../../engine/define/params.js';
import type { OperationCall } from '../../engine/define/steps.js';
import { viewsIn } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { View } from '../../engine/model/view.js';
import { arrivalsOwner, holdStreams } from './ownership.js';
import { AT_THE_END, deeperOf, downstreamOfInput, type Downstream } from './search.js';

/** For the view of each async aggregate, how deeply that aggregate flattens the items that it is given. */
const flattenings = new WeakMap<View, Downstream>();

const OWN_STREAMS = operationOf('stage', {
  name: 'streams of its flows',
  params: [VALUE as Parameter<Downstream>],
  keepsItems: 'input',
  standsForAggregates: true,
  relay({ pass, feed }, downstream) {
    const own = arrivalsOwner(downstream, feed.scope);
    return (item, index) => {
      own(item);
      pass(item, index);
    };
  },
});

/** How deeply the aggregates among a call's arguments flatten their items. Of several, the deepest counts. */
function flatteningInArguments({ operation, arg }: OperationCall): Downstream {
  const variant = operation.variantFor(arg);
  const others = variant.otherInputs ? viewsIn(variant, arg) : [];
  return others.map((other) => flattenings.get(other) ?? AT_THE_END).reduce(deeperOf, AT_THE_END);
}

/** Records how deeply `aggregate` flattens its items. `calls` are the stages and the terminal that it was made from. */
export function noteFlattening(aggregate: View, calls: readonly OperationCall[]): void {
  let downstream = AT_THE_END;
  for (const call of [...calls].reverse()) {
    // A synchronous stage cannot read a stream, so it counts only if an async stage after it flattens. It may then be
    // what takes the stream out of an array.
    if (!call.isAsync && downstream.levels === 0) continue;
    downstream = deeperOf(downstreamOfInput(call.operation.definition, downstream, true), flatteningInArguments(call));
  }
  flattenings.set(aggregate, downstream);
}

/** The view of an async stage or terminal after `input`, with `OWN_STREAMS` in between if its aggregates flatten. */
export function extendAsync(input: View, call: OperationCall): View {
  const downstream = flatteningInArguments(call);
  if (downstream.levels === 0) return call.operation.extend(input, call.arg);
  const owning = OWN_STREAMS.extend(input, downstream);
  holdStreams(owning);
  return call.operation.extend(owning, call.arg);
}
