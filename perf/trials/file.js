// filter·map·count over the lines of a file, once, as a script would. Arguments: contender, path.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { asyncLines, lines } from 'seqfuse/node';
import { peakMegabytes } from './support/peak-memory.js';

// prettier-ignore
const CONTENDERS = {
  async readline(path) {
    let total = 0;
    for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) {
      if (line.includes(' GET ') && line.slice(-3) !== '200') total++;
    }
    return total;
  },
  lines: (path) => lines(path).filter((line) => line.includes(' GET ')).map((line) => line.slice(-3)).count((status) => status !== '200'),
  asyncLines: (path) => asyncLines(path).filter((line) => line.includes(' GET ')).map((line) => line.slice(-3)).count((status) => status !== '200'),
};

const [contender, path] = process.argv.slice(2);
const start = performance.now();
const total = await CONTENDERS[contender](path);
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, megabytes: peakMegabytes(), total }));
