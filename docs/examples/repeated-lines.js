// Prints each line that occurs more than once, in the order in which they repeat. The input may be gzipped, and of any size.
// Usage: node docs/examples/repeated-lines.js [file [encoding]]    Without a file, or with -, it reads standard input.
import { at, seq } from 'seqfuse';
import { lines, sortedOnDisk, writeLines } from 'seqfuse/node';

/** The bytes that each of the three stores below may take. */
const memory = 24e6;

/** Remembers lines in a Map until that is full, so that the first repeats are printed at once. */
function* repeatsIn(input) {
  const counts = new Map();
  for (let size = 0; size < memory;) {
    const { done, value: line } = input.next();
    if (done) return;
    const count = (counts.get(line) ?? 0) + 1;
    counts.set(line, count);
    if (count === 1) size += line.length + 80;
    if (count === 2) yield line;
  }
  yield* laterRepeatsIn(input, counts);
}

/** Sorts the rest by text, to find each line's second place, and then sorts those lines by that place. */
function laterRepeatsIn(input, counts) {
  const seenOnce = seq(counts)
    .filter(([, count]) => count === 1)
    .keys();
  const unprinted = seq(input).filter((line) => (counts.get(line) ?? 0) < 2);
  return seenOnce
    .concat(unprinted)
    .map((line, place) => ({ line, place }))
    .pipe(sortedOnDisk({ by: ({ line }) => line, memory }))
    .adjacentGrouped(({ line }) => line, at(1))
    .values()
    .nonNullish()
    .pipe(sortedOnDisk({ by: ({ place }) => place, memory }))
    .map(({ line }) => line);
}

// The progress line is for a terminal only, and first shows after a million lines.
const show = (text) => process.stderr.isTTY && process.stderr.write(`\x1b[K${text}\r`);

function showProgress(_, index) {
  if (index > 0 && index % 1e6 === 0) show(`${index / 1e6} million lines read`);
}

const [file = '-', encoding] = process.argv.slice(2);
try {
  const input = lines(file === '-' ? 0 : file, { encoding }).tap(showProgress);
  seq(repeatsIn(input[Symbol.iterator]()))
    .tap(() => process.stdout.isTTY && show(''))
    .pipe(writeLines(1));
  show('');
} catch (error) {
  show('');
  console.error(error.message);
  process.exitCode = 1;
}
