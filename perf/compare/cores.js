// On a shared machine one core may be a third slower than another for seconds on end. So both sides of a measurement
// run on the same core, where Linux's `taskset` can arrange that.
import { spawnSync } from 'node:child_process';

/** More measurements at once would compete for memory. */
const MOST_CORES = 2;

/** The cores to measure on. It is `[undefined]` if processes cannot be pinned. */
export function usableCores() {
  const { status, stdout } = spawnSync('taskset', ['-p', String(process.pid)], { encoding: 'utf8' });
  if (status !== 0) return [undefined];
  const mask = BigInt(`0x${stdout.trim().split(' ').at(-1)}`);
  const bits = [...mask.toString(2)].reverse();
  return [...bits.keys()].filter((core) => bits[core] === '1').slice(-MOST_CORES);
}

/** The command that runs Node on `core`, as a list of words. */
export function nodeOn(core) {
  return core === undefined ? [process.execPath] : ['taskset', '-c', String(core), process.execPath];
}
