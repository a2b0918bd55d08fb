// How deep a function can call itself through `forEach` before the stack runs out. Argument: seqfuse or array.
import { seq } from 'seqfuse';

let depth = 0;

function walkSeq() {
  depth++;
  seq([0]).forEach(walkSeq);
}

function walkArray() {
  depth++;
  [0].forEach(walkArray);
}

try {
  (process.argv[2] === 'array' ? walkArray : walkSeq)();
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
}
console.log(JSON.stringify({ depth }));
