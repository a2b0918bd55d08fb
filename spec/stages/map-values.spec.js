import { seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';

const PAIRS = [['a', 1], ['b', 2], ['c', 3]]; // prettier-ignore

test('the callback gets the value and the key, and nothing else', async () => {
  const expected = PAIRS.map(([key, value]) => [key, [value, key]]);
  const listed = (...args) => args;
  expect(seq(PAIRS).mapValues(listed).toArray()).toEqual(expected);
  expect(await asyncSeq(PAIRS).mapValues(listed).toArray()).toEqual(expected);
});

test('an indexed view stays indexed', () => {
  const transform = jest.fn((n) => n * 2);
  expect(seq(PAIRS).mapValues(transform).reversed().at(0)).toEqual(['c', 6]);
  expect(transform.mock.calls).toEqual([[3, 'c']]);
});

test.each([['ab'], [7], [null], [{ 0: 'a', 1: 1 }]])('%p is no pair, and the callback never sees it', async (item) => {
  const transform = jest.fn();
  const error = { name: 'TypeError', message: expect.stringMatching(/^mapValues: expected a \[key, value] pair/) };
  expect(() => seq([item]).mapValues(transform).toArray()).toThrow(expect.objectContaining(error));
  await expect(asyncSeq([item]).mapValues(transform).toArray()).rejects.toMatchObject(error);
  expect(transform).not.toHaveBeenCalled();
});

test('only the async one awaits', async () => {
  const doubled = async (n) => n * 2;
  expect(seq(PAIRS).mapValues(doubled).first()).toEqual(['a', expect.any(Promise)]);
  expect(await asyncSeq(PAIRS).mapValues(doubled).toObject()).toEqual({ a: 2, b: 4, c: 6 });
});
