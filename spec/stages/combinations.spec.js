import { seq, Seq } from 'seqfuse';
import { choices } from '../support/model.js';

// A loop has code of its own for each small size.
test.each([0, 1, 2, 3, 4, 5, 6])('combinations(%i) gives every choice, of any number of items', (size) => {
  for (let length = 0; length <= 7; length++) {
    const items = Seq.range(length).map(String).toArray();
    const view = seq(items).combinations(size);
    expect([view.toArray(), [...view]]).toEqual([choices(items, size), choices(items, size)]);
  }
});
