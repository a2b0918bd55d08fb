// The time that the plugin adds to a build.
import { atMost } from '../goals/bounds.js';
import { whole } from '../reporting/format.js';
import { plugin } from '../timing/plugin.js';
import { bundle, upTo } from './bundle.js';

const IMPORT = "import { filter, map, pipe, toArray } from 'seqfuse';\n";
const pipeline = (n) =>
  `export const run${n} = (xs) => pipe(xs, filter((x) => x > ${n}), map((x) => x * 2), toArray());\n`;

export async function pluginBuildTime({ modules, trials }) {
  async function fastest(sources, isFused) {
    let seconds = Infinity;
    for (let round = 0; round < trials; round++) {
      seconds = Math.min(seconds, (await bundle(sources, isFused ? [await plugin()] : [])).seconds);
    }
    return seconds;
  }
  const many = upTo(modules, (n) => IMPORT + pipeline(n));
  const added = (await fastest(many, true)) - (await fastest(many, false));

  const oneFile = (count) => fastest([IMPORT + upTo(count, pipeline).join('')], true);
  const [few, lots] = [modules / 2, modules * 2];
  const growth = (await oneFile(lots)) / lots / ((await oneFile(few)) / few);
  return [
    atMost(`the plugin: time added to a build of ${whole(modules)} modules`, 2, Math.max(added, 0), ' s'),
    atMost(`the plugin: time for each pipeline, in a file of ${whole(lots)} against ${whole(few)}`, 1.5, growth),
  ];
}
