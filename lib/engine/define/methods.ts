// Makes the class `Seq` from the free functions.
import { CHAINED } from '../loops/cache.js';
import { argOf, inputOf, shapeOf, unproxied, View } from '../model/view.js';
import { viewOf } from './containers.js';
import { operationBehind } from './define.js';
import { forwardDisposal } from './dispose.js';
import { isLazy } from './lazy.js';
import type { Operation } from './operation.js';
import { run } from './run.js';
import { pluginAccess } from './sequence.js';
import { applySteps } from './steps.js';

export function addMethod(target: object, name: string, method: unknown): void {
  Object.defineProperty(method, 'name', { value: name });
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
}

function methodOf({ role, check, extend }: Operation): unknown {
  if (role === 'source') return (...args: unknown[]) => extend(undefined, check(...args));
  if (role === 'stage') {
    return function (this: View, ...args: unknown[]) {
      return extend(unproxied(this), check(...args));
    };
  }
  return function (this: View, ...args: unknown[]) {
    return run(extend(unproxied(this), check(...args)), CHAINED);
  };
}

/** A view is its own `Seq`, so the class only has to share the prototype. It can be extended as any other. */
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

/** Gives views a method for each stage and terminal, and their class one for each source. */
export function chainable(operations: Record<string, (...args: never[]) => unknown>): never {
  Seq.prototype = View.prototype;
  addMethod(View.prototype, 'pipe', pipe);
  Object.defineProperty(View.prototype, 'constructor', { value: Seq });
  for (const [name, fn] of Object.entries(operations)) {
    const operation = operationBehind(fn);
    const viaPipe = function (this: View, ...args: never[]) {
      return pipe.call(this, fn(...args));
    };
    const method = operation.definition.isDisposable ? viaPipe : methodOf(operation);
    addMethod(operation.role === 'source' ? Seq : View.prototype, name, method);
  }
  pluginAccess.library = { ...operations, Seq, seq: (source: unknown) => viewOf(source, 'seq'), pipe: pipeOf };
  return Seq as never;
}
