// The operations that the async side defines itself. All others are lifted from the synchronous ones.
export * from './operations.generated.js';

export { iterate } from './sources/iterate.js';
export { defer } from './sources/defer.js';
export { merge } from './sources/merge.js';

export { filter } from './stages/filter.js';
export { map, mapValues } from './stages/map.js';
export { flatMap, flat } from './stages/flat-map.js';
export { tap } from './stages/tap.js';
export { chunks } from './stages/chunks.js';
export { rateLimited } from './stages/rate-limited.js';
export { timeout } from './stages/timeout.js';
export { catchError } from './stages/catch-error.js';
export { cached } from './stages/cached.js';
export { withSignal } from './stages/with-signal.js';

export { fold } from './terminals/fold.js';
export { forEach } from './terminals/for-each.js';
export { toReadableStream } from './terminals/to-readable-stream.js';
