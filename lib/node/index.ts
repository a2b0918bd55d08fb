export { asyncJsonLines, jsonLines } from './reading/json-lines.js';
export { asyncLines, lines } from './reading/lines.js';
export type { JsonLineError, JsonLinesOptions, LinesOptions } from './reading/options.js';
export { asyncWriteLines } from './writing/async-write-lines.js';
export type { WriteLinesOptions } from './writing/options.js';
export { writeLines } from './writing/write-lines.js';
export { asyncSortedOnDisk, sortedOnDisk, type SortedOnDiskOptions } from './sorting/sorted-on-disk.js';
