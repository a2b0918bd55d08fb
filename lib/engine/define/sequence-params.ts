// The arguments that are sequences themselves.
import { finite } from '../model/endless.js';
import { ONE_VIEW, otherInputs } from '../model/other-inputs.js';
import type { Parameter, RestParameter } from '../model/parameter.js';
import type { View } from '../model/view.js';
import { viewOf } from './containers.js';

export const SEQUENCE: Parameter<View, Iterable<unknown>> = {
  role: 'sequence',
  check: (name, source) => viewOf(source, name),
  otherInputs: ONE_VIEW,
};

/** A sequence that the operation reads to its end, and which therefore may not be endless. */
export const FINITE_SEQUENCE: Parameter<View, Iterable<unknown>> = {
  role: 'sequence',
  check: (name, source) => finite(viewOf(source, name), name),
  otherInputs: ONE_VIEW,
};

export const SEQUENCES: RestParameter<View[], Iterable<unknown>[]> = {
  role: 'sequence',
  isRest: true,
  check: (name, sources: unknown[]) => sources.map((source) => viewOf(source, name)),
  otherInputs: otherInputs((views) => views),
};
