import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of perf/trials in a fresh process, and gives the JSON that it prints. */
export function trial(name, args = [], flags = []) {
  const script = fileURLToPath(new URL(`trials/${name}.js`, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...flags, script, ...args.map(String)], { encoding: 'utf8' }));
}
