// A comparator's NaN makes no match, but for values that are equal, as two of Infinity are.
import { seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';

const itself = (item) => item;
const minus = (a, b) => a - b;
const byAmount = (a, b) => a.amount - b.amount;
const amounts = (...list) => list.map((amount, id) => ({ amount, id }));

/** Each tells whether the operation took the one item of `view` for a match of `other`. */
// prettier-ignore
const MATCHING = {
  setUnion: async (view, other, compare) => (await view.setUnion([other], compare).count()) === 1,
  setIntersection: async (view, other, compare) => (await view.setIntersection([other], compare).count()) === 1,
  setDifference: (view, other, compare) => view.setDifference([other], compare).isEmpty(),
  setSymmetricDifference: (view, other, compare) => view.setSymmetricDifference([other], compare).isEmpty(),
  mergeJoin: async (view, other, compare) => (await view.mergeJoin([other], itself, itself, compare).count()) === 1,
  compareTo: async (view, other, compare) => (await view.compareTo([other], compare)) === 0,
  upperBound: async (view, other, compare) => (await view.upperBound(other, compare)) > (await view.lowerBound(other, compare)),
};

describe.each([
  ['an array', seq],
  ['a view that is not indexed', (items) => seq(items).filter(() => true)],
  ['an async view', asyncSeq],
])('on %s', (_, viewOf) => {
  describe.each(Object.entries(MATCHING))('%s', (name, matches) => {
    const match = async (item, other, compare) => matches(viewOf([item]), other, compare);

    test.each([
      ['n/a', '3', minus],
      ['3', 'n/a', minus],
      ['n/a', 'unknown', minus],
      [...amounts('n/a', 3), byAmount],
      [...amounts(3, undefined), byAmount],
      [...amounts(NaN, 3), byAmount],
    ])('refuses the NaN for %p and %p', async (item, other, compare) => {
      const error = await match(item, other, compare).catch(itself);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(RegExp(`^${name}: expected a number from the comparator for .+ and .+, got NaN$`));
    });

    test.each([
      [Infinity, Infinity, minus],
      ['-Infinity', -Infinity, minus],
      ['n/a', 'n/a', minus],
      [NaN, NaN, minus],
      [undefined, undefined, minus],
      [new Date(NaN), new Date(NaN), minus],
      [...amounts(Infinity, Infinity), byAmount],
      [...amounts(undefined, null), (a, b) => (a.amount ?? Infinity) - (b.amount ?? Infinity)],
      [{ cost: { cents: Infinity } }, Infinity, (item, cents) => item.cost.cents - cents],
    ])('matches %p and %p', async (item, other, compare) => {
      expect(await match(item, other, compare)).toBe(true);
    });

    test.each([NaN, undefined])('puts %p after a number', async (blank) => {
      expect([await match(blank, 3, minus), await match(3, blank, minus)]).toEqual([false, false]);
    });
  });

  const joined = async (left, right, key, order) => viewOf(left).mergeJoin(right, key, key, order).toArray();

  test('mergeJoin does not give an item the matches of the one before it', async () => {
    await expect(joined(['1', 'n/a'], ['1'], itself, minus)).rejects.toThrow('for "1" and "n/a", got NaN');
  });

  test('mergeJoin checks the comparator of each part of a key', async () => {
    await expect(joined(['n/a'], ['3'], (text) => [0, text], ['asc', minus])).rejects.toThrow('got NaN');
  });

  test('a NaN that pairs nothing and drops nothing is let through', async () => {
    const mixed = viewOf(['1', 'n/a']);
    expect(await mixed.merged(['3'], minus).toArray()).toEqual(['1', 'n/a', '3']);
    expect(await mixed.setDifference(['1'], minus).toArray()).toEqual(['n/a']);
    expect(await mixed.sorted(minus).toArray()).toEqual(['1', 'n/a']);
    expect(await mixed.lowerBound('2', minus)).toBe(1);
    expect(await joined(['1', 'n/a'], [], itself, minus)).toEqual([['1', undefined], ['n/a', undefined]]); // prettier-ignore
  });
});
