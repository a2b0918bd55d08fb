export const CONTENDERS = {
  hand: 'hand loop',
  chained: 'chained',
  piped: 'piped',
  cursors: 'compile off',
  array: 'Array chain',
  iterTools: 'iter-tools',
  lodash: 'lodash',
  remeda: 'Remeda',
  esToolkit: 'es-toolkit',
  lazy: 'Lazy.js',
  helpers: 'iterator helpers',
};

export const EVERYONE = Object.keys(CONTENDERS);
export const OURS = ['chained', 'piped'];
/** The contenders that every timing has. */
export const MAIN = ['hand', ...OURS];
export const LIBRARIES = ['iterTools', 'lodash', 'remeda', 'esToolkit', 'lazy', 'helpers'];
export const PEERS = ['array', ...LIBRARIES];
export const hasIteratorHelpers = typeof [].values().map === 'function';
