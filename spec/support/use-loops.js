import { settings } from '../../lib/engine/loops/cache.js';

// Every pipeline is compiled at its first traversal, however short.
settings.hot = 0;
