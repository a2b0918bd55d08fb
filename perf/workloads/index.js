import arrays from './arrays.js';
import consumers from './consumers.js';
import keyed from './keyed.js';
import shapes from './shapes.js';
import sources from './sources.js';

export const WORKLOADS = [...arrays, ...sources, ...shapes, ...consumers, ...keyed].map((workload) => ({
  group: 'streaming',
  sizes: [10, 1000, 1_000_000],
  comparable: (result) => result,
  ...workload,
}));
