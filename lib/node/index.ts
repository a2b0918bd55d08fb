export { asyncLines, lines } from './lines.js';
export type { LinesOptions } from './options.js';
