// The peak memory of sorting a file's lines on disk. Arguments: path, memory.
import { lines, sortedOnDisk } from 'seqfuse/node';
import { peakMegabytes } from './support/peak-memory.js';

const [path, memory] = process.argv.slice(2);
const isSorted = lines(path)
  .pipe(sortedOnDisk({ memory: Number(memory) }))
  .isSorted();
console.log(JSON.stringify({ megabytes: peakMegabytes(), isSorted }));
