// The heap that is left after loops were compiled for the callbacks of large scripts. Needs --expose-gc.
import assert from 'node:assert/strict';
import { seq } from 'seqfuse';

const SCRIPTS = 20;
const numbers = Array(300_000).fill(1);

function runScript(variant) {
  // Without the tagged template, V8 would keep the script in its own cache.
  const text = `Object\`\`; /* ${'x'.repeat(1e6)} */ return (number) => number + ${variant};`;
  assert.equal(seq(numbers).map(new Function(text)()).sum(), numbers.length * (1 + variant));
}

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

runScript(0);
const before = heapMegabytes();
for (let variant = 1; variant <= SCRIPTS; variant++) runScript(variant);
console.log(JSON.stringify({ percent: (100 * Math.max(0, heapMegabytes() - before)) / SCRIPTS }));
