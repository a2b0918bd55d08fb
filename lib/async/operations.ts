export { entries, generate, of, range, repeat, tokenized } from '../operations.js';
export { cached } from './cached.js';
export { defer } from './defer.js';
export { iterate } from './iterate.js';
export { map } from './map.js';
export * from './stages.js';
export * from './terminals.js';
export { withSignal } from './with-signal.js';
