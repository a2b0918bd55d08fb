import { seq, Seq } from 'seqfuse';
import { counted } from '../support/probes.js';

const SIZE = 1e12;

test('two items from the back of a huge view cost two calls of each callback', () => {
  const [make, change] = [counted((i) => i), counted((n, index) => [n, index])];
  const backTwo = Seq.generate(SIZE, make).map(change).reversed().take(2).toArray();
  expect(backTwo).toEqual([
    [SIZE - 1, SIZE - 1],
    [SIZE - 2, SIZE - 2],
  ]);
  expect([make.calls, change.calls]).toEqual([2, 2]);
});

test.each([
  ['map', (view) => view.map((n) => -n), SIZE, 1 - SIZE],
  ['indexed and keys', (view) => view.indexed(1).keys(), SIZE, SIZE],
  ['values', (view) => view.indexed().values(), SIZE, SIZE - 1],
  ['replaced', (view) => view.replaced(SIZE - 1, 'x'), SIZE, 'x'],
  ['replacedIf', (view) => view.replacedIf((n) => n > 5, 'x'), SIZE, 'x'],
  ['take', (view) => view.take(1e11), 1e11, 1e11 - 1],
  ['drop', (view) => view.drop(1e11), 9e11, SIZE - 1],
  ['takeLast', (view) => view.takeLast(1e11), 1e11, SIZE - 1],
  ['dropLast', (view) => view.dropLast(1e11), 9e11, 9e11 - 1],
  ['sliced', (view) => view.sliced(5, -5), SIZE - 10, SIZE - 6],
  ['strided', (view) => view.strided(10), 1e11, SIZE - 10],
  ['reversed', (view) => view.reversed(), SIZE, 0],
  ['zip', (view) => view.zip(Seq.range(7, 1e11)), 1e11 - 7, [1e11 - 8, 1e11 - 1]],
  ['concat', (view) => seq([1]).concat(view), SIZE + 1, SIZE - 1],
])('%s keeps length and random access', (_, apply, length, last) => {
  const make = counted((i) => i);
  const view = apply(Seq.generate(SIZE, make));
  expect([view.count(), make.calls]).toEqual([length, 0]);
  expect([view.last(), view.at(length - 1), view.findLast(() => true)]).toEqual([last, last, last]);
  expect(make.calls).toBe(3);
});

test.each(['filter', 'tap', 'takeWhile', 'distinctBy'])('%s sees its input front to back', (name) => {
  const seen = [];
  const view = seq([1, 2, 3])[name]((n) => seen.push(n));
  expect([view.reversed().first(), seen]).toEqual([3, [1, 2, 3]]);
});

describe('a source that changes while it is read', () => {
  /** The items that `view` gives while `change` runs on each, through a terminal and through for…of alike. */
  function readWhile(view, change) {
    const [byTerminal, byLoop] = [
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ];
    const seen = view(seq(byTerminal))
      .tap((item) => change(byTerminal, item))
      .toArray();
    const looped = [];
    for (const item of view(seq(byLoop))) looped.push((change(byLoop, item), item));
    expect(looped).toEqual(seen);
    return seen;
  }
  const grow = (items) => items.length < 6 && items.push(9);
  const cut = (items) => (items.length = 2);

  test('a forward read sees the changes', () => {
    expect(readWhile((view) => view.map(Number), grow)).toEqual([1, 2, 3, 4, 9, 9]);
    expect(readWhile((view) => view.take(5), grow)).toEqual([1, 2, 3, 4, 9]);
    expect(readWhile((view) => view.filter(Boolean), cut)).toEqual([1, 2]);
  });

  test('a part of concat or flat is read forward too', () => {
    expect(readWhile((view) => view.concat([5]), grow)).toEqual([1, 2, 3, 4, 9, 9, 5]);
    expect(readWhile((view) => view.concat([5]), cut)).toEqual([1, 2, 5]);
    expect(readWhile((view) => seq([view, [5]]).flat(), cut)).toEqual([1, 2, 5]);
  });

  test('an undefined item or a hole is no end, but a removed item is', () => {
    const blankAndCut = (items) => {
      items[1] = undefined;
      delete items[2];
      items.length = 3;
    };
    expect(readWhile((view) => view, blankAndCut)).toStrictEqual([1, undefined, undefined]);
    expect(readWhile((view) => view.reversed(), blankAndCut)).toStrictEqual([4, undefined, undefined, 1]);
  });

  test('a read by position keeps its length and skips what is gone', () => {
    expect(readWhile((view) => view.reversed(), grow)).toEqual([4, 3, 2, 1]);
    expect(readWhile((view) => view.map(String).reversed(), cut)).toEqual(['4', '2', '1']);
    expect(readWhile((view) => view.takeLast(3), cut)).toEqual([2]);
    expect(readWhile((view) => view.zip([5, 6, 7]).values(), cut)).toEqual([5, 6]);
    expect(readWhile((view) => view.concat([5]).reversed().drop(1), cut)).toEqual([4, 2, 1]);
  });

  test('a snapshot sees none', () => {
    expect(readWhile((view) => view.snapshot(), cut)).toEqual([1, 2, 3, 4]);
  });
});
