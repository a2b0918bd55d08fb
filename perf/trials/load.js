// The time to load some packages. Arguments: import or require, and their names with commas between.
import { createRequire } from 'node:module';

const [way, names] = process.argv.slice(2);
const require = createRequire(import.meta.url);

const start = performance.now();
if (way === 'require') for (const name of names.split(',')) require(name);
else await Promise.all(names.split(',').map((name) => import(name)));
console.log(JSON.stringify({ milliseconds: performance.now() - start }));
