import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** The most memory that this process has held. On Linux `maxRSS` starts from the parent's, which can hide growth. */
export function peakMegabytes() {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS / 1000;
  return /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1] / 1000;
}
