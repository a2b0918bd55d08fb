import { amount, refuse, refuseNumber } from '../../engine/checks.js';
import type { Parameter } from '../../engine/model/form.js';

/** The options of a call, once it is sure that all are known. */
export function optionsOf(name: string, options: unknown, known: readonly string[]): Record<string, unknown> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || !options || Array.isArray(options)) refuse(name, 'an options object', options);
  for (const key in options) if (!known.includes(key)) refuse(name, `only the options ${known.join(', ')}`, key);
  return options as Record<string, unknown>;
}

/** A time in milliseconds, from 0 up to Infinity. */
export function duration(name: string, ms: unknown): number {
  return typeof ms === 'number' && ms >= 0 ? ms : refuseNumber(name, 'a number of milliseconds >= 0', ms);
}

/** How a stage runs its callback. */
export interface Calling {
  readonly concurrency: number;
  /** Undefined leaves it to the operation. */
  readonly ordered: boolean | undefined;
  readonly abortable: boolean | undefined;
}

export function needsPool({ concurrency, abortable }: Calling): boolean {
  return concurrency > 1 || abortable === true;
}

const IN_TURN: Calling = { concurrency: 1, ordered: undefined, abortable: undefined };

function flag(name: string, key: string, value: unknown): boolean | undefined {
  return value === undefined || typeof value === 'boolean' ? value : refuse(name, `true or false for ${key}`, value);
}

function callingOf(name: string, options: unknown, known: readonly string[]): Calling {
  if (options === undefined) return IN_TURN;
  const { concurrency = 1, ordered, abortable } = optionsOf(name, options, known);
  return {
    concurrency: amount(`${name} (concurrency)`, concurrency as number, 1),
    ordered: flag(name, 'ordered', ordered),
    abortable: flag(name, 'abortable', abortable),
  };
}

export const CALL_OPTIONS: Parameter<Calling> = {
  check: (name, options) => callingOf(name, options, ['concurrency', 'ordered', 'abortable']),
};

/** For a stage that has no callback. */
export const CONCURRENCY_OPTIONS: Parameter<Calling> = {
  check: (name, options) => callingOf(name, options, ['concurrency', 'ordered']),
};
