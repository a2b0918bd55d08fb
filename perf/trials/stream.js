// The peak memory of a streaming pipeline. Argument: items.
import { Seq } from 'seqfuse';
import { peakMegabytes } from './support/peak-memory.js';

const total = Seq.range(Number(process.argv[2]))
  .map((id) => ({ id }))
  .filter(({ id }) => id % 3)
  .uniquedBy(({ id }) => id >> 1)
  .chunks(4)
  .dropLast(100)
  .count();
console.log(JSON.stringify({ megabytes: peakMegabytes(), total }));
