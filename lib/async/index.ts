export { flow, pipe } from '../pipe.js';
export type * from '../types.js';
export { AsyncSeq, asyncSeq, type AsyncPiped } from './async-seq.js';
export * from './operations.js';
export type * from './types.js';
