// Prints each line that occurs more than once, as soon as it repeats.
// Usage: node docs/examples/repeated-lines.js [file [encoding]]    Without a file, or with -, it reads standard input.
import { once } from 'node:events';
import { duplicatesOnly, forEach, pipe } from 'seqfuse/async';
import { asyncLines } from 'seqfuse/node';

function fail(error) {
  // A reader such as `head` closes the pipe once it has enough, which is no fault.
  if (error.code === 'EPIPE') process.exit(0);
  console.error(error.message);
  process.exit(1);
}

/** Returns a promise when the reader is behind, which makes `forEach` wait. */
const print = (line) => process.stdout.write(`${line}\n`) || once(process.stdout, 'drain');

const [file = '-', encoding] = process.argv.slice(2);
process.stdout.on('error', fail);
try {
  await pipe(asyncLines(file === '-' ? process.stdin : file, { encoding }), duplicatesOnly(), forEach(print));
} catch (error) {
  fail(error);
}
