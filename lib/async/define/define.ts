// The ways to define an async operation. They take the same definitions as the synchronous ones.
import { withOperation, type TerminalMaker } from '../../engine/define/define.js';
import { operationOf } from '../../engine/define/operation.js';
import { CALL, type OperationCall } from '../../engine/define/steps.js';
import type { SourceDefinition, StageDefinition, TerminalDefinition } from '../../engine/model/definition.js';
import type { Given, Parameter } from '../../engine/model/parameter.js';
import type { View } from '../../engine/model/view.js';
import { extendAsync } from '../ownership/aggregates.js';
import { asyncViewOf } from '../reading/source.js';
import { LazyAsyncIterable } from '../traversal/iterator.js';
import { runAsync } from '../traversal/run.js';

export type AsyncSourceMaker<Params> = (...args: Given<Params>) => AsyncIterable<never>;
export type AsyncStageMaker<Params> = (...args: Given<Params>) => (source: unknown) => AsyncIterable<never>;

/** The view of a stage or terminal that is applied to a user's source. */
export function viewAfter(source: unknown, call: OperationCall): View {
  return extendAsync(asyncViewOf(source, call.operation.definition.name), call);
}

export function asyncSource<const Params extends readonly Parameter[]>(
  definition: SourceDefinition<Params>,
): AsyncSourceMaker<Params> {
  const operation = operationOf('source', { ...definition, isAsync: true });
  const { check, extend } = operation;
  return withOperation(
    (...args: unknown[]) => new LazyAsyncIterable(extend(undefined, check(...args))) as never,
    operation,
  );
}

/** Defines an async stage. `onBuilt` is called with the new view each time the stage is applied to a source. */
export function asyncStage<const Params extends readonly Parameter[]>(
  definition: StageDefinition<Params>,
  onBuilt?: (view: View) => void,
): AsyncStageMaker<Params> {
  const operation = operationOf('stage', definition);
  return withOperation((...args: unknown[]) => {
    const call: OperationCall = { operation, arg: operation.check(...args), isAsync: true };
    const step = (source: unknown) => {
      const view = viewAfter(source, call);
      onBuilt?.(view);
      return new LazyAsyncIterable(view) as never;
    };
    step[CALL] = call;
    return step;
  }, operation);
}

export function asyncTerminal<const Params extends readonly Parameter[]>(
  definition: TerminalDefinition<Params>,
): TerminalMaker<Params> {
  const operation = operationOf('terminal', definition);
  return withOperation((...args: unknown[]) => {
    const call: OperationCall = { operation, arg: operation.check(...args), isAsync: true };
    const finish = (source: unknown) => runAsync(viewAfter(source, call)) as never;
    finish[CALL] = call;
    return finish;
  }, operation);
}
