import { join } from 'node:path';
import { build } from 'esbuild';
import { PROJECT } from '../manual/paths.js';
import { terminalNames } from '../manual/reference.js';

const NAME = 'virtual:worker-text';
const ID = `\0${NAME}`;

export async function bundleWorker() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: PROJECT,
    entryPoints: ['docs/site/playground/worker/main.js'],
    alias: { seqfuse: './dist/esm/index.js', 'seqfuse/async': './dist/esm/async/index.js' },
    define: { TERMINAL_NAMES: JSON.stringify(terminalNames()) },
    bundle: true,
    target: 'es2022',
    // Names are kept, because a loop calls its helpers by theirs.
    minifyWhitespace: true,
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** A Vite plugin that gives the playground's worker as a string. A sandbox cannot load it from an address. */
export const workerText = {
  name: 'worker-text',
  resolveId: (id) => (id === NAME ? ID : undefined),
  async load(id, options) {
    if (id !== ID) return;
    if (options?.ssr) return 'export default undefined;';
    const { text, inputs } = await bundleWorker();
    const ownFiles = inputs.filter((input) => input.startsWith('docs/site/playground'));
    for (const file of ownFiles) this.addWatchFile(join(PROJECT, file));
    return `export default ${JSON.stringify(text)};`;
  },
};
