// A project that has installed the packed library. It lies inside the repository, where it finds the other tools and
// the plugin's peers.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { here, pack, run } from './consumer.js';

export const root = here('scratch');
rmSync(root, { recursive: true, force: true });
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

export function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

write('package.json', '{ "private": true, "type": "module" }');
run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', pack()], root);

const require = createRequire(join(root, 'package.json'));

export const pluginFor = (bundler, options) => require(`seqfuse/${bundler}`).default(options);

export const IMPORT = "import { seq } from 'seqfuse';";

/** Gives 6 if it is fused, and -6 if the library runs it. A loop of the plugin calls the callback itself. */
export const PROBE = 'seq([1, 2, 3]).sumBy((n) => (/fused/.test(Error().stack) ? n : -n))';
