import { parseArgs } from 'node:util';
import { DEFAULT, LONG, SHORT } from './timing/plans.js';

export const USAGE = `npm run perf -- [pattern…] [options]

With no pattern, measures everything and writes perf/out/report.md and results.json. A pattern is a regular
expression for a name, a group or group/name, and prints a line for each match.

  --list           print the names, and measure nothing
  --short, --long  smaller or larger inputs, and fewer or more samples
  --rounds 3       the number of turns for each contender

With a pattern:
  --sizes 10,1e5   the numbers of items
  --peers          also time seqfuse unfused, Array methods and the other libraries
  --plugin         time the workloads as the build-time plugin gives them, with no code generation

With none:
  --save           keep the results in perf/results, for \`npm run generate\`

A wrong result always fails, and so does a whole run in which a size is over its ceiling.`;

const flag = { type: 'boolean' };
const text = { type: 'string' };
const FOR_PATTERNS = { sizes: text, peers: flag, plugin: flag };
const FOR_WHOLE_RUNS = { save: flag };
const OPTIONS = { help: flag, list: flag, short: flag, long: flag, rounds: text, ...FOR_PATTERNS, ...FOR_WHOLE_RUNS };

function wholeNumber(option, given, least) {
  const value = Number(given);
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`--${option} wants a whole number of at least ${least}, and got "${given}"`);
}

/** The flags of a command line, with its `patterns` and the `plan` that it asks for. */
export function parseOptions(args) {
  const { values, positionals: patterns } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { short, long, rounds, sizes, save } = values;
  const isWhole = patterns.length === 0;
  const misplaced = Object.keys(isWhole ? FOR_PATTERNS : FOR_WHOLE_RUNS).find((option) => option in values);
  if (misplaced) throw new TypeError(`--${misplaced} ${isWhole ? 'needs a pattern' : 'takes no pattern'}`);
  if (values.peers && values.plugin) throw new TypeError('--peers and --plugin exclude each other');
  if (short && long) throw new TypeError('--short and --long exclude each other');
  if (short && save)
    throw new TypeError('--save keeps the figures for the manual, so it needs a full run: drop --short');

  const plan = { ...(short ? SHORT : long ? LONG : DEFAULT) };
  if (rounds !== undefined) plan.rounds = wholeNumber('rounds', rounds, 1);
  // Hand loops may count on a few items being there.
  if (sizes !== undefined) plan.sizes = sizes.split(',').map((size) => wholeNumber('sizes', size, 10));
  return { ...values, patterns, plan };
}
