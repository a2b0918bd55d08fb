// A library may share code between all pipelines with the same operations, as seqfuse does for short inputs. In an
// application that code meets many callbacks, but a workload alone would show it just one.
import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { folder } from '../folders.js';
import { TINY } from '../reporting/ratios.js';
import { asContender, contendersOf } from './measure.js';

/** Enough for a short pipeline to be compiled, if it ever is. Peers compile nothing, and need far fewer. */
const CALLS = { chained: 1200, piped: 1200 };
const FEWEST_CALLS = 100;

/** Copies of all the workloads. A comment in each arrow function makes its text, and so its own loop, different. */
async function* copiesOfWorkloads(count) {
  const entryPoints = [fileURLToPath(new URL('../workloads/index.js', import.meta.url))];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, format: 'esm', packages: 'external', write: false });
  for (let twin = 0; twin < count; twin++) {
    const path = `${folder('out')}/twin-${process.pid}-${twin}.js`;
    writeFileSync(path, outputFiles[0].text.replaceAll(') => ', `) => /* twin ${twin} */ `));
    try {
      yield (await import(pathToFileURL(path))).WORKLOADS;
    } finally {
      rmSync(path);
    }
  }
}

/** Runs twins of `workloads` on short inputs: the same operations with other callbacks. */
export async function runTwins(workloads, namesFor, { twins }) {
  const names = new Set(workloads.filter(({ sizes }) => TINY({ size: sizes[0] })).map(({ name }) => name));
  if (names.size === 0) return;
  for await (const copies of copiesOfWorkloads(twins)) {
    for (const twin of copies.filter(({ name }) => names.has(name))) {
      for (const [name, run] of contendersOf(twin, namesFor(twin))) {
        const input = twin.input(twin.sizes[0]);
        asContender(name, () => {
          for (let call = 0; call < (CALLS[name] ?? FEWEST_CALLS); call++) run(input);
        });
      }
    }
  }
}
