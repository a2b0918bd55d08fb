// How far memory grows while a synchronous script handles many small gzip files. Arguments: job, path, files.
import { Seq } from 'seqfuse';
import { lines, writeLines } from 'seqfuse/node';
import { peakMegabytes } from './support/peak-memory.js';

const JOBS = {
  reading: (path) => lines(path).count(),
  'reading the start of': (path) => lines(path).take(1).count(),
  writing: (path) => writeLines(path)(['only']),
};

const [job, path, files] = process.argv.slice(2);
writeLines(path)(['only']);
const base = peakMegabytes();
const total = Seq.range(Number(files)).sumBy(() => JOBS[job](path));
console.log(JSON.stringify({ megabytes: peakMegabytes() - base, total }));
