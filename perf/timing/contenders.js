export const CONTENDERS = {
  hand: 'hand loop',
  chained: 'chained',
  piped: 'piped',
  unfused: 'seqfuse, unfused',
  array: 'Array methods',
  helpers: 'iterator helpers',
  esToolkit: 'es-toolkit',
  remeda: 'Remeda',
  lodash: 'lodash',
  iterTools: 'iter-tools',
  lazy: 'Lazy.js',
};

export const EVERYONE = Object.keys(CONTENDERS);
export const OURS = ['chained', 'piped'];
/** The contenders that every timing has. */
export const MAIN = ['hand', ...OURS];
export const hasIteratorHelpers = typeof [].values().map === 'function';
