// The first and only run of a pipeline in a process. Arguments: source, items, compile.
import { configure, seq } from 'seqfuse';
import { integers } from '../workloads/inputs.js';

const [kind, size, compile] = process.argv.slice(2);
configure({ compile: compile === 'true' });
const items = integers(Number(size));
const source = kind === 'array' ? items : items.values();

const start = performance.now();
const total = seq(source).filter((x) => x % 2 === 0).map((x) => x * 3).sum(); // prettier-ignore
console.log(JSON.stringify({ milliseconds: performance.now() - start, total }));
