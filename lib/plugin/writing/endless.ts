// Does for a plan what `isEndless` does for a view, leaving to the run time only what the text does not tell.
import { formIn } from '../../engine/loops/writer.js';
import { isCallback, type Form } from '../../engine/model/form.js';
import { Shape } from '../../engine/model/shape.js';
import { View } from '../../engine/model/view.js';
import { isEndlessBy, isEndlessSource } from '../../fused.js';
import { attempt, decline, Declined } from '../decline.js';
import type { Step } from '../reading/pipeline.js';
import { isArrayFlag, resolve } from './arguments.js';
import { isExported, type Output } from './output.js';
import type { SitePlan } from './planner.js';

/** Undefined stands for a plan that is never endless. */
export type Endlessness =
  | undefined
  | {
      /** An expression that holds if the plan is endless. */
      readonly test: string;
      /** False if it may also hold for one that is not, so that the library has to decide. */
      readonly isExact: boolean;
    };

const ALWAYS = { test: 'true', isExact: true };

function anyOf(inputs: readonly Endlessness[]): Endlessness {
  const causes = inputs.filter((cause) => !!cause);
  if (causes.length < 2) return causes[0];
  return { test: causes.map(({ test }) => test).join(' || '), isExact: causes.every(({ isExact }) => isExact) };
}

const unknown = () => decline('only the run time can tell');

/** A view that tells whether it is endless if the text does, and declines every other question. */
function standInFor(endlessness: Endlessness): View {
  const form: Form = { canBeEndless: !!endlessness, endless: () => endlessness === ALWAYS || unknown(), size: unknown };
  const step = { id: -1, name: 'input', form, isTerminal: false, params: [] };
  return new View(new Shape(step), undefined, undefined);
}

/** Asks the form itself, at build time. */
function verdictOf(plan: SitePlan, inputs: readonly Endlessness[]): Endlessness {
  const views = inputs.map(standInFor);
  const [input, ...others] = views as [View, ...View[]];
  const args = resolve(plan.origin as Step).args.map(({ param, unchecked, standIn }) => {
    if (param.role === 'sequence') return param.isRest ? others : others[0];
    return unchecked === undefined || isCallback(param) ? standIn : unknown();
  });
  const verdict = formIn(plan).endless!({ view: input, name: plan.shape.step.name, input, others }, ...args);
  if (typeof verdict === 'boolean') return verdict ? ALWAYS : undefined;
  return anyOf(verdict.map((view) => inputs[views.indexOf(view)]));
}

/** `mayBeView` tells whether the user's sources may be views, which alone can be known to be endless. */
export function endlessnessOf(plan: SitePlan, mayBeView: boolean, use: Output['use']): Endlessness {
  const { origin, input, others } = plan;
  if (origin.type === 'slot') {
    return mayBeView
      ? { test: `!${isArrayFlag(origin)} && ${use(isEndlessSource)}(${origin.name})`, isExact: true }
      : undefined;
  }
  const { endless, stops, canBeEndless } = formIn(plan);
  const ofInput = input && endlessnessOf(input, mayBeView, use);
  if (!endless) return stops ? undefined : ofInput;

  const inputs = [ofInput, ...others.map((other) => endlessnessOf(other, mayBeView, use))];
  const cause = anyOf(inputs);
  if (!cause && !canBeEndless) return;
  const known = attempt(() => verdictOf(plan, inputs));
  if (!(known instanceof Declined)) return known;

  // An `endless` is exported where it looks at nothing but its arguments.
  if (!isExported(endless)) return { test: canBeEndless ? 'true' : cause!.test, isExact: false };
  const args = resolve(origin).args.map(({ code }) => code);
  const verdict = `${use(endless)}({}, ${args.join(', ')})`;
  return { test: `${use(isEndlessBy)}(${verdict}, ${ofInput?.test ?? false})`, isExact: ofInput?.isExact ?? true };
}
