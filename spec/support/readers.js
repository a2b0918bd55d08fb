import { asyncLines, lines } from 'seqfuse/node';
import { scratchFiles } from './processes.js';

export const chunksOf = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, n) => whole.slice(n * size, (n + 1) * size));

/** The lines that a view gives, and then its error, if any. */
async function outcomeOf(view) {
  const seen = [];
  try {
    await view.forEach((line) => seen.push(line));
  } catch (error) {
    return { seen, error: `${error}` };
  }
  return { seen };
}

/** Rows for `describe.each`: a name, and a function from contents and options to the outcome of reading them. */
export function lineReaders() {
  const save = scratchFiles();
  const inChunks = (size) => (contents, options) =>
    outcomeOf(asyncLines(chunksOf(Buffer.from(contents), size), options));
  return [
    ['lines', (contents, options) => outcomeOf(lines(save(contents), options))],
    ['asyncLines of single bytes', inChunks(1)],
    ['asyncLines of seven bytes at a time', inChunks(7)],
  ];
}
