// Prints each line that occurs more than once, as soon as it repeats.
// Usage: node docs/examples/repeated-lines.js [file [encoding]]    Without a file, or with -, it reads standard input.
import { duplicatesOnly, pipe } from 'seqfuse/async';
import { asyncLines, asyncWriteLines } from 'seqfuse/node';

const [file = '-', encoding] = process.argv.slice(2);
try {
  const source = asyncLines(file === '-' ? process.stdin : file, { encoding });
  await pipe(source, duplicatesOnly(), asyncWriteLines(process.stdout));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
