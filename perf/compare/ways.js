/**
 * The ways to run a workload. `contender` names the workload's function. `itemsInSample` is about how many items one
 * sample reads: slower ways get fewer.
 */
export const WAYS = {
  chained: { contender: 'chained', itemsInSample: 20_000 },
  piped: { contender: 'piped', itemsInSample: 20_000 },
  unfused: { contender: 'chained', itemsInSample: 10_000, isUnfused: true },
  // With no code generation, the library cannot make up for a site that the plugin has failed to fuse.
  plugin: {
    contender: 'chained',
    itemsInSample: 20_000,
    withPlugin: true,
    flags: ['--disallow-code-generation-from-strings'],
  },
  async: { contender: 'async', itemsInSample: 4000, isAsync: true },
};
