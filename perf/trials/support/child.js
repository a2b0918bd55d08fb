import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of perf/trials in a fresh process, and gives the JSON that it prints. */
export function trial(name, args = [], flags = []) {
  const script = fileURLToPath(new URL(`../${name}.js`, import.meta.url));
  const command = [...flags, script, ...args.map(String)];
  const { error, status, signal, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (error) throw error;
  if (status === 0) return JSON.parse(stdout);
  const cause = /^(FATAL ERROR|\w*Error)\b.*/m.exec(stderr)?.[0] ?? stderr;
  throw new Error(`perf/trials/${name}.js ended with ${signal ?? `status ${status}`}: ${cause}`);
}

/** Left alone, V8 enlarges its young generation the longer a process allocates, whatever that process keeps. */
export const FIXED_NURSERY = ['--min-semi-space-size=16', '--max-semi-space-size=16'];

/** The `megabytes` that a trial reports from a heap of at most `limit` MB, or Infinity if it runs out of that. */
export function heapNeededBy(name, args, limit) {
  try {
    return trial(name, args, [`--max-old-space-size=${limit}`, ...FIXED_NURSERY]).megabytes;
  } catch (error) {
    if (!error.message.includes('heap out of memory')) throw error;
    return Infinity;
  }
}
