// The second argument of `grouped` and `adjacentGrouped`.
import { aggregateOf } from '../../aggregates/aggregate.js';
import { guardSeeds } from '../../aggregates/seed-guard.js';
import { ONE_TARGET, seedsOfView } from '../../aggregates/seeds.js';
import { ITEMS } from '../../aggregates/source.js';
import { operationBehind } from '../../engine/define/define.js';
import { errorOf } from '../../engine/errors.js';
import type { Plan, Writer } from '../../engine/model/code.js';
import { chainOf, implementationOf, othersOf } from '../../engine/model/inspect.js';
import { ONE_VIEW } from '../../engine/model/other-inputs.js';
import type { AnyFunction, Parameter } from '../../engine/model/parameter.js';
import type { View } from '../../engine/model/view.js';
import { toArray } from '../../terminals/to-array.js';

export const GROUP_FINISH: Parameter<View, AnyFunction | undefined> = {
  role: 'terminal',
  check(name, finish: unknown) {
    // This default needs no checks, which would take a tenth of the time on a short list.
    if (finish === undefined) return operationBehind(toArray).extend(ITEMS, undefined);
    const aggregate = aggregateOf(name, finish);
    if (!seedsOfView(aggregate).includes(ONE_TARGET)) return aggregate;
    throw errorOf(
      TypeError,
      `${name}: expected a terminal that keeps groups apart, got into, which has one target; use toArray(), or fold(newSeed, reducer)`,
    );
  },
  otherInputs: ONE_VIEW,
};

/** `seedsOfView` for a loop: the code of each list of seeds. */
function seedsCode(writer: Writer, { shape, args, others, input }: Plan): string[] {
  const own = shape.variant.params.flatMap(({ seeds }, place) => {
    const arg = args[place];
    return seeds ? `...${writer.use(seeds)}(${typeof arg === 'function' ? arg.value : arg})` : [];
  });
  return [...own, ...(input ? [...others, input] : others).flatMap((member) => seedsCode(writer, member))];
}

/** The variable with the result of `guardSeeds`. Undefined if the aggregate can have no seeds. */
export function guardCode(writer: Writer): string | undefined {
  const { plan, state, use, name } = writer;
  const seeds = seedsCode(writer, plan.others[0]!);
  return seeds.length > 0 ? state('guard', `${use(guardSeeds)}(${name}, [${seeds.join(', ')}])`) : undefined;
}

function membersOf(aggregate: View): View[] {
  return [aggregate, ...othersOf(aggregate).flatMap(membersOf)];
}

/** For `explain`: `everything` if the items themselves are kept, and otherwise what is kept `forWhom`. */
export function memoryOfGroups(aggregate: View, everything: string, forWhom: string): string {
  const members = membersOf(aggregate);
  const hasStages = (member: View) => chainOf(member).length > 2;
  if (members.some((member) => !hasStages(member) && implementationOf(member).memory === 'all items'))
    return everything;
  return `${members.some(hasStages) ? 'what its flows hold' : 'a running result'} ${forWhom}`;
}
