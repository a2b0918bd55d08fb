import { flattened } from '../../engine/cursors/flatten.js';
import { END, type Cursor } from '../../engine/model/cursor.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { Scope } from '../../engine/model/scope.js';
import { BRANCH_DEPTH, openBranch, type Branch } from '../concurrency/branch.js';
import { asyncStage } from '../define/define.js';
import { OPENED_BY } from '../reading/source-kinds.js';
import { DEFERRED, deferredPart } from '../sources/defer.js';
import type { AsyncItemOfMix, AsyncMixed, AsyncRecovery, AsyncSource } from '../types.js';

/**
 * When something upstream throws or rejects, closes it and goes on with the source that `handler` returns or promises.
 * Errors from downstream, and an abort, are not caught. To pass an error on, throw it again.
 *
 * @example
 * await pipe([1, Promise.reject('lost'), 3], catchError((error) => [error]), toArray()); // => [1, 'lost']
 * @memory nothing
 */
export const catchError: <U, Mix extends AsyncMixed<Mix, U> = never>(
  handler: AsyncRecovery<U, Mix>,
) => <T>(source: AsyncSource<T>) => AsyncIterable<T | U | AsyncItemOfMix<Mix>> = asyncStage({
  name: 'catchError',
  keepsItems: 'input',
  opensLate: true,
  controlsTraversal: true,
  params: [DEFERRED],
  endless: 'never',
  size: unknownSize,
  depth: BRANCH_DEPTH,
  cursor: flattened,
  parts(opening, handler) {
    let upstream: Branch | undefined;
    const nextRecovery = deferredPart(opening, handler, (recover) => recover(upstream!.failure!.error));

    function openUpstream(scope: Scope): Cursor {
      const branch = openBranch(opening.input, scope);
      upstream = branch;
      return () => branch.readOrWait();
    }

    function next(): unknown {
      if (!upstream) return OPENED_BY.extend(undefined, openUpstream);
      return upstream.failure ? nextRecovery() : END;
    }

    return { next, count: 2 };
  },
});
