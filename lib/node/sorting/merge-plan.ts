// How many runs are merged at once, and in what blocks they are read.
import type { Run } from './run-file.js';

/** A run is read in blocks of between these sizes, unless it has a larger record. */
const SMALLEST_BLOCK = 4 * 1024;
const LARGEST_BLOCK = 256 * 1024;

/** However little memory is allowed, a merge has this much, and this many runs. Less would take many passes. */
const LEAST_ROOM = 16 * SMALLEST_BLOCK;
const FEWEST_MERGED = 4;
const MOST_MERGED = 1024;

/** The blocks get a quarter of the memory. The rest is for each run's current key, which may have to be decoded. */
function roomForBlocks(memory: number): number {
  return Math.max(memory / 4, LEAST_ROOM);
}

/** Splits the runs into groups of neighbours, each as many as can be merged at once. */
export function groupsOf(runs: readonly Run[], memory: number): Run[][] {
  const groups: Run[][] = [[]];
  let room = roomForBlocks(memory);
  for (const run of runs) {
    const block = Math.max(run.largest, SMALLEST_BLOCK);
    const width = groups.at(-1)!.length;
    if (width === MOST_MERGED || (width >= FEWEST_MERGED && block > room)) {
      groups.push([]);
      room = roomForBlocks(memory);
    }
    groups.at(-1)!.push(run);
    room -= block;
  }
  return groups;
}

export function blockSizesOf(runs: readonly Run[], memory: number): number[] {
  const share = Math.floor(Math.min(roomForBlocks(memory) / runs.length, LARGEST_BLOCK));
  return runs.map(({ start, end, largest }) => Math.max(largest, Math.min(share, end - start)));
}
