// The arguments that are sequences themselves.
import { finite } from '../model/endless.js';
import type { Parameter, RestParameter } from '../model/parameter.js';
import type { View } from '../model/view.js';
import { viewOf } from './containers.js';

export const SEQUENCE: Parameter<View, Iterable<unknown>> = {
  role: 'sequence',
  check: (name, source) => viewOf(source, name),
  views: (view) => [view],
};

/** One that is read whole. */
export const FINITE_SEQUENCE: Parameter<View, Iterable<unknown>> = {
  role: 'sequence',
  check: (name, source) => finite(viewOf(source, name), name),
  views: (view) => [view],
};

export const SEQUENCES: RestParameter<View[], Iterable<unknown>[]> = {
  role: 'sequence',
  isRest: true,
  check: (name, sources: unknown[]) => sources.map((source) => viewOf(source, name)),
  views: (views) => views,
};
