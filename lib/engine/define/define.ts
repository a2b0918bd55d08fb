// The three ways to define an operation. Each gives its free function, from which the methods are derived.
import { OPERATION_NAME } from '../checks.js';
import { PIPED } from '../loops/cache.js';
import type { SourceDefinition, StageDefinition, TerminalDefinition } from '../model/definition.js';
import type { Given, Parameter } from '../model/parameter.js';
import { viewOf } from './containers.js';
import { attach, operationOf, type Operation } from './operation.js';
import { runnerOf } from './run.js';
import { LazyIterable } from './sequence.js';
import { CALL, type OperationCall } from './steps.js';

/** Where a free function keeps its operation. */
export const OPERATION: unique symbol = Symbol();

// The types of the free functions that `source`, `stage` and `terminal` return. Their items are `never`, which can be
// assigned to any item type. So each operation can declare its own public signature, with no cast.
export type SourceMaker<Params> = (...args: Given<Params>) => Iterable<never>;
export type StageMaker<Params> = (...args: Given<Params>) => (source: unknown) => Iterable<never>;
export type TerminalMaker<Params> = (...args: Given<Params>) => (source: unknown) => never;

export function withOperation<Fn extends object>(fn: Fn, operation: Operation): Fn {
  const name = { value: operation.definition.name };
  Object.defineProperty(fn, 'name', name);
  if (operation.role !== 'source') Object.defineProperty(fn, OPERATION_NAME, name);
  return Object.defineProperty(fn, OPERATION, { value: operation });
}

export function operationBehind(fn: object): Operation {
  return (fn as { [OPERATION]: Operation })[OPERATION];
}

export function source<const Params extends readonly Parameter[]>(
  definition: SourceDefinition<Params>,
): SourceMaker<Params> {
  const operation = operationOf('source', definition);
  const { check, extend } = operation;
  return withOperation((...args: unknown[]) => new LazyIterable(extend(undefined, check(...args))) as never, operation);
}

export function stage<const Params extends readonly Parameter[] = []>(
  definition: StageDefinition<Params>,
): StageMaker<Params> {
  const operation = operationOf('stage', definition);
  const { check, variantFor } = operation;
  const { name } = definition;
  return withOperation((...args: unknown[]) => {
    const arg = check(...args);
    const variant = variantFor(arg);
    const step = (input: unknown) => new LazyIterable(attach(viewOf(input, name), variant, arg)) as never;
    step[CALL] = { operation, arg } satisfies OperationCall;
    return step;
  }, operation);
}

export function terminal<const Params extends readonly Parameter[] = []>(
  definition: TerminalDefinition<Params>,
): TerminalMaker<Params> {
  const operation = operationOf('terminal', definition);
  const { check, variantFor } = operation;
  const { name } = definition;
  return withOperation((...args: unknown[]) => {
    const arg = check(...args);
    const variant = variantFor(arg);
    const finish = (input: unknown) => {
      const view = attach(viewOf(input, name), variant, arg);
      return runnerOf(view, PIPED)(view) as never;
    };
    finish[CALL] = { operation, arg } satisfies OperationCall;
    return finish;
  }, operation);
}
