import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a folder inside perf/, which is made if it is missing. */
export function folder(name) {
  const path = fileURLToPath(new URL(name, import.meta.url));
  mkdirSync(path, { recursive: true });
  return path;
}
