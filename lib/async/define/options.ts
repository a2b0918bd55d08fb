import { amount, refuseNumber } from '../../engine/checks.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { flag, optionsOf } from '../../engine/options.js';
import { checkDepth } from '../../stages/nesting/flat-map.js';

/** A time in milliseconds, from 0 up to Infinity. */
export function duration(name: string, ms: unknown): number {
  return typeof ms === 'number' && ms >= 0 ? ms : refuseNumber(name, 'a number of milliseconds >= 0', ms);
}

/** How a stage runs its callback. */
export interface CallOptions {
  readonly concurrency: number;
  /** Undefined if the user did not say. The default depends on the operation: false for `forEach`, else true. */
  readonly ordered: boolean | undefined;
  readonly abortable: boolean | undefined;
}

export function needsPool({ concurrency, abortable }: CallOptions): boolean {
  return concurrency > 1 || abortable === true;
}

const IN_TURN: CallOptions = { concurrency: 1, ordered: undefined, abortable: undefined };

function callOptionsOf(name: string, options: unknown, known: readonly string[]): CallOptions {
  if (options === undefined) return IN_TURN;
  const { concurrency = 1, ordered, abortable } = optionsOf(name, options, known);
  return {
    concurrency: amount(`${name} (concurrency)`, concurrency as number, 1),
    ordered: flag(name, 'ordered', ordered),
    abortable: flag(name, 'abortable', abortable),
  };
}

export const CALL_OPTIONS: Parameter<CallOptions, object | undefined> = {
  check: (name, options) => callOptionsOf(name, options, ['concurrency', 'ordered', 'abortable']),
};

/** The argument of `flat`: its options, or the depth that the synchronous one takes. */
export const FLAT_OPTIONS: Parameter<CallOptions, object | 1 | undefined> = {
  check(name, given: unknown) {
    const options = typeof given === 'object' ? given : checkDepth(name, given, 'an options object');
    return callOptionsOf(name, options, ['concurrency', 'ordered']);
  },
};
