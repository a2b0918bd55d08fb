// Writes generated log lines to a file, once, as a script would. Arguments: contender, path, megabytes.
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { generate, pipe } from 'seqfuse';
import { asyncWriteLines, writeLines } from 'seqfuse/node';
import { peakMegabytes } from './support/peak-memory.js';

const lineAt = (n) =>
  `2026-01-01T00:00:00Z 10.0.0.${100 + (n % 100)} GET /articles/${1000 + (n % 997)}/comments?page=${n % 9} 200`;

const CONTENDERS = {
  async stream(path, length) {
    const stream = createWriteStream(path);
    for (let n = 0; n < length; n++) if (!stream.write(`${lineAt(n)}\n`)) await once(stream, 'drain');
    await finished(stream.end());
    return length;
  },
  writeLines: (path, length) => pipe(generate(length, lineAt), writeLines(path)),
  asyncWriteLines: (path, length) => pipe(generate(length, lineAt), asyncWriteLines(path)),
};

const [contender, path, megabytes] = process.argv.slice(2);
const length = Math.ceil((Number(megabytes) * 2 ** 20) / (lineAt(0).length + 1));
const start = performance.now();
const total = await CONTENDERS[contender](path, length);
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, megabytes: peakMegabytes(), total }));
