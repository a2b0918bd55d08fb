// Times workloads that were built with the plugin. Arguments: the bundle, then as JSON the workloads' ids and the plan.
import { pathToFileURL } from 'node:url';
import { MAIN } from './contenders.js';
import { measureAll } from './measure.js';
import { warmUp } from './warm-up.js';

const { WORKLOADS } = await import(pathToFileURL(process.argv[2]));
const [ids, plan] = process.argv.slice(3).map((text) => JSON.parse(text));
const chosen = WORKLOADS.filter(({ group, name }) => ids.includes(`${group}/${name}`));

warmUp([]);
console.log(JSON.stringify(measureAll(chosen, () => MAIN, plan)));
