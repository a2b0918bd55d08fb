// A synchronous flow may make promises, and collect them for a function at its end. On an array that takes no time.
// In an async traversal the items come slowly, so one of those promises could be rejected before that function has
// handled it, and end the process. The flow is therefore rebuilt to adopt each promise as it is made.
import { tagOf } from '../../engine/built-ins.js';
import { isThenable, type Callback } from '../../engine/checks.js';
import { attach, operationOf } from '../../engine/define/operation.js';
import type { Variant } from '../../engine/model/definition.js';
import { unpack } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { argOf, inputOf, shapeOf, View } from '../../engine/model/view.js';
import { adoptPromise } from '../reading/promises.js';

/** How deep in arrays and objects a promise is looked for. */
const DEPTH = 2;
/** Looking inside every result would be slow. So it is given up if a callback's first results, this many, hold none. */
const TRIAL_COUNT = 8;
/** A reducer returns its growing state at each call. Searching all of one larger than this would take quadratic time. */
const LARGE = 256;

/** Adopts the promises that one callback returns, alone or within arrays and ordinary objects. */
class Adopter {
  private trialsLeft = TRIAL_COUNT;
  private readonly searchedLengths = new WeakMap<object, number>();

  adopt(value: unknown, depth = 0): void {
    if (typeof value !== 'object' || value === null) return;
    if (isThenable(value)) {
      adoptPromise(value);
      if (depth > 0) this.trialsLeft = Infinity;
    } else if (depth < DEPTH && this.trialsLeft > 0) {
      for (const inner of this.valuesIn(value)) this.adopt(inner, depth + 1);
      if (depth === 0) this.trialsLeft--;
    }
  }

  /** It runs no getter. */
  private valuesIn(value: object): readonly unknown[] {
    if (Array.isArray(value)) return value.length > LARGE ? this.newItemsIn(value) : value;
    const keys = tagOf(value) === 'Object' ? Object.keys(value) : [];
    if (keys.length > LARGE) this.trialsLeft = 0;
    return keys.map((key): unknown => Object.getOwnPropertyDescriptor(value, key)?.value);
  }

  private newItemsIn(array: readonly unknown[]): readonly unknown[] {
    const searched = this.searchedLengths.get(array) ?? 0;
    this.searchedLengths.set(array, array.length);
    return array.slice(searched);
  }
}

/** Adopts the promises among its items. */
export const ADOPT = operationOf('stage', {
  name: '',
  relay({ pass }) {
    return (item, index) => {
      adoptPromise(item);
      pass(item, index);
    };
  },
});

/** A promise from any other callback is refused, or is dropped and must still be reported if it is rejected. */
function keepsResultsOf({ callback: use }: Parameter, { isTerminal }: Variant): boolean {
  if (use?.gives !== 'value' || use.calledWith === 'other' || use.calledWith === 'twoItems') return false;
  return !isTerminal || use.calledWith === 'result';
}

function adoptingArgument(value: unknown, param: Parameter, variant: Variant): unknown {
  if (value instanceof View && param.role === 'terminal') return adoptingPromises(value);
  if (param.role === 'terminal') {
    return { ...(value as object), members: param.otherInputs!.viewsIn(value).map(adoptingPromises) };
  }
  if (!value || !keepsResultsOf(param, variant)) return value;
  const adopter = new Adopter();
  return (...args: unknown[]) => {
    const result = (value as Callback)(...args);
    adopter.adopt(result);
    return result;
  };
}

/** The same synchronous aggregate, or the same first stages of one, but it adopts the promises that it makes. */
export function adoptingPromises(view: View): View {
  if (!inputOf(view)) return view;
  const { variant } = shapeOf(view);
  const { params, definition } = variant;
  const args = unpack(params, argOf(view)).map((value, at) =>
    params[at] ? adoptingArgument(value, params[at], variant) : value,
  );
  const rebuilt = attach(adoptingPromises(inputOf(view)), variant, params.length > 1 ? args : args[0]);
  // The items of an inner sequence are no results of a callback.
  return definition.opensLate ? ADOPT.extend(rebuilt, undefined) : rebuilt;
}
