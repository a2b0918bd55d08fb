// How the operations that take `concurrency` or `abortable` run their callback in a pool.
import type { Callback } from '../../engine/checks.js';
import { CALLBACK } from '../../engine/define/params.js';
import type { Cursor } from '../../engine/model/cursor.js';
import type { StageDefinition, TerminalDefinition } from '../../engine/model/definition.js';
import type { Opening, PullStage, ResultTerminal } from '../../engine/model/implementation.js';
import { CALL_OPTIONS, needsPool, type CallOptions } from '../define/options.js';
import { BRANCH_DEPTH } from './branch.js';
import { Pool, type Job } from './pool.js';

/** A call of the user's callback that has succeeded. The pool may have closed while the call was under way. */
export interface FinishedCall {
  readonly pool: Pool;
  readonly job: Job;
  readonly item: unknown;
  readonly result: unknown;
  /**
   * The controller of the call's signal, if it is `abortable`. It has been removed from `job`, so that a finished call
   * is not aborted. `flatMap` puts it back while it reads the async source that the call returned.
   */
  readonly controller: AbortController | undefined;
}

export type PooledStage = PullStage<[Callback, CallOptions]>;
export type PooledTerminal = ResultTerminal<[Callback, CallOptions]>;

/**
 * Calls `fn` for each item of the input, in a pool. `finish` decides what each job delivers. A failed call ends the
 * traversal.
 */
export function openCalls(
  { input, scope }: Opening,
  fn: Callback,
  { concurrency, ordered = true, abortable }: CallOptions,
  finish: (call: FinishedCall) => void,
): Cursor {
  const pool = new Pool(scope, ordered);
  let index = 0;

  function start(job: Job, item: unknown): void {
    const controller = abortable ? new AbortController() : undefined;
    job.controller = controller;

    function fail(error: unknown): void {
      job.controller = undefined;
      pool.fail(error);
    }

    function succeed(result: unknown): void {
      job.controller = undefined;
      try {
        finish({ pool, job, item, result, controller });
      } catch (error) {
        fail(error);
      }
    }

    try {
      Promise.resolve(controller ? fn(item, index++, controller.signal) : fn(item, index++)).then(succeed, fail);
    } catch (error) {
      fail(error);
    }
  }

  pool.takeFrom(input, concurrency, start);
  return pool.next;
}

/** What every stage with a pool has in common. */
export const POOLED = { memory: 'the items under way', hasEffects: true, depth: BRANCH_DEPTH };

type CallParams = readonly [typeof CALLBACK, typeof CALL_OPTIONS];

/**
 * Gives an operation that takes a callback a second parameter, for CallOptions. The operation runs as `pooled` if those
 * ask for a `concurrency` above 1 or for `abortable`, and otherwise as `inTurn`.
 */
export function withCallOptions(inTurn: StageDefinition, pooled: PooledStage): StageDefinition<CallParams>;
export function withCallOptions(inTurn: TerminalDefinition, pooled: PooledTerminal): TerminalDefinition<CallParams>;
export function withCallOptions(inTurn: object, pooled: object): object {
  const choose = (_: Callback, options: CallOptions) => (needsPool(options) ? pooled : undefined);
  return { ...inTurn, params: [CALLBACK, CALL_OPTIONS], choose };
}
