// Makes the class `Seq` from the free functions.
import type { Callback } from '../checks.js';
import { CHAINED } from '../loops/cache.js';
import { argOf, inputOf, shapeOf, unproxied, View } from '../model/view.js';
import { viewOf } from './containers.js';
import { operationBehind } from './define.js';
import { forwardDisposal } from './dispose.js';
import { isLazy } from './lazy.js';
import type { Operation } from './operation.js';
import { addPrunedMethod, isPruned, keepWorkInLoops, type Pruned } from './pruned.js';
import { runnerOf } from './run.js';
import { makeIterable, pluginAccess } from './sequence.js';
import { applySteps } from './steps.js';

export function addMethod(target: object, name: string, method: unknown): void {
  Object.defineProperty(method, 'name', { value: name });
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
}

function methodOf({ role, check, extend }: Operation): unknown {
  if (role === 'source') return (...args: unknown[]) => extend(undefined, check(...args));
  if (role === 'terminal') {
    return function (this: View, ...args: unknown[]) {
      const terminal = extend(unproxied(this), check(...args));
      return runnerOf(terminal, CHAINED)(terminal);
    };
  }
  return function (this: View, ...args: unknown[]) {
    return extend(unproxied(this), check(...args));
  };
}

/**
 * The constructor behind `new Seq(source)`. A view already has the methods of `Seq`, so this only copies the source's
 * view. The copy gets the prototype of the subclass, if one is being constructed.
 */
function Seq(source: unknown): View {
  const view = viewOf(source, 'seq');
  return Reflect.construct(View, [shapeOf(view), inputOf(view), argOf(view)], new.target) as View;
}

function pipe(this: View, ...steps: unknown[]): unknown {
  const result = applySteps('pipe', this, steps);
  if (result instanceof View || !isLazy(result)) return result;
  return forwardDisposal(Reflect.construct(Seq, [result]) as View, result);
}

function pipeOf(source: unknown, ...steps: unknown[]): unknown {
  return applySteps('pipe', source, steps);
}

function seq(source: unknown): View {
  return viewOf(source, 'seq');
}

/** Gives views a method for each stage and terminal, and their class a static one for each source. */
export function chainable(operations: readonly object[]): { Seq: never; seq: never } {
  const library: Record<string, unknown> = { Seq, seq, pipe: pipeOf };
  pluginAccess.library = library;
  Seq.prototype = makeIterable(View).prototype;
  addMethod(View.prototype, 'pipe', pipe);
  Object.defineProperty(View.prototype, 'constructor', { value: Seq });

  for (const fn of operations as (Callback | Pruned)[]) {
    if (isPruned(fn)) {
      library[fn[0]] = addPrunedMethod(Seq, fn);
      continue;
    }
    const operation = operationBehind(fn);
    const { name, isDisposable } = operation.definition;
    // A disposable stage, such as `cached`, is called through `pipe`, which keeps the result disposable.
    const viaPipe = function (this: View, ...args: unknown[]) {
      return pipe.call(this, fn(...args));
    };
    addMethod(operation.role === 'source' ? Seq : View.prototype, name, isDisposable ? viaPipe : methodOf(operation));
    library[name] = fn;
  }
  if (operations.filter(isPruned).some(([, , mayBeFused]) => mayBeFused)) keepWorkInLoops(Seq, pluginAccess);
  return { Seq, seq } as never;
}
