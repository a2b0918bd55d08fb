export { configure } from './configure.js';
export { assign, changeIf, eraseIf } from './edit/edits.js';
export * from './operations.js';
export { flow, pipe } from './pipe.js';
export { Seq, seq, type Piped } from './seq.js';
export type * from './types.js';
