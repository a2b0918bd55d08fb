// How far memory grows while items of one kind are sorted on disk. Arguments: kind, items, memory.
import assert from 'node:assert/strict';
import { Seq, seq } from 'seqfuse';
import { sortedOnDisk } from 'seqfuse/node';
import { peakMegabytes } from './support/peak-memory.js';

const scrambled = (index) => (index * 48271) % 1_000_003;
const longString = (n) => String(n).padStart(7).padEnd(1e6);
const byCents = (a, b) => a.cents - b.cents;

/** Each kind's item for a number, the sort's options, and the number that an item is sorted by. */
const KINDS = {
  'strings of 1 MB': [longString, {}, (text) => parseInt(text)],
  'strings of 1 MB, with a comparator': [
    longString,
    { order: (a, b) => parseInt(a) - parseInt(b) },
    (text) => parseInt(text),
  ],
  'records by a Date': [(n) => ({ id: n, at: new Date(n) }), { by: (event) => event.at }, (event) => event.id],
  'records with a comparator': [
    (n) => ({ cents: n, city: `city ${n % 100}` }),
    { order: byCents },
    (order) => order.cents,
  ],
};

/** Must be refused before it has been copied many times. */
function sortItemThatContainsItself() {
  const item = { text: longString(0) };
  item.self = item;
  assert.throws(() => seq([item]).pipe(sortedOnDisk()).count(), /contain itself/);
}

function sortItems([itemOf, options, numberOf], count, memory) {
  let previous = 0;
  const inOrder = Seq.range(count)
    .map((index) => itemOf(scrambled(index)))
    .pipe(sortedOnDisk({ ...options, memory }))
    .count((item) => {
      const isInOrder = numberOf(item) >= previous;
      previous = numberOf(item);
      return isInOrder;
    });
  assert.equal(inOrder, count, 'wrong result from sortedOnDisk');
}

const [kind, count, memory] = process.argv.slice(2);
const base = peakMegabytes();
if (kind === 'circular') sortItemThatContainsItself();
else sortItems(KINDS[kind], Number(count), Number(memory));
console.log(JSON.stringify({ megabytes: peakMegabytes() - base }));
