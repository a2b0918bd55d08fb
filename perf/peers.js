export * as it from 'iter-tools';
export { default as Lazy } from 'lazy.js';
export { default as _ } from 'lodash';
export * as R from 'remeda';

export const CONTENDERS = {
  hand: 'hand loop',
  chained: 'chained',
  piped: 'piped',
  cursors: 'compile off',
  array: 'Array chain',
  iterTools: 'iter-tools',
  lodash: 'lodash',
  remeda: 'Remeda',
  lazy: 'Lazy.js',
  helpers: 'iterator helpers',
};

export const LIBRARIES = ['iterTools', 'lodash', 'remeda', 'lazy', 'helpers'];
export const PEERS = ['array', ...LIBRARIES];
export const hasIteratorHelpers = typeof [].values().map === 'function';
