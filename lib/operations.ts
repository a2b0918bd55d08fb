export { of } from './sources/of.js';
export { range } from './sources/range.js';
export { generate, repeat } from './sources/generate.js';
export { iterate } from './sources/iterate.js';
export { defer } from './sources/defer.js';
export { entries } from './sources/entries.js';
export { tokenized } from './sources/tokenized.js';

export { filter } from './stages/transforming/filter.js';
export { nonNullish } from './stages/transforming/non-nullish.js';
export { map } from './stages/transforming/map.js';
export { flatMap, flat } from './stages/nesting/flat-map.js';
export { expand } from './stages/nesting/expand.js';
export { tap } from './stages/transforming/tap.js';
export { catchError } from './stages/nesting/catch-error.js';
export { scan } from './stages/transforming/scan.js';
export { mapAccum } from './stages/transforming/map-accum.js';
export { indexed, keys, values, mapValues } from './stages/transforming/pairs.js';
export { replaced, replacedIf } from './stages/transforming/replaced.js';
export { take } from './stages/slicing/take.js';
export { drop, takeLast, dropLast, sliced, strided } from './stages/slicing/slices.js';
export { takeWhile, takeThrough, dropWhile } from './stages/slicing/while.js';
export { reversed } from './stages/reordering/reversed.js';
export { rotated } from './stages/reordering/rotated.js';
export { resized } from './stages/slicing/resized.js';
export { cycle } from './stages/reordering/cycle.js';
export { adjacentFiltered, uniqued, uniquedBy } from './stages/repeats/adjacent.js';
export { distinct, distinctBy, duplicatesOnly, duplicatesOnlyBy } from './stages/repeats/distinct.js';
export { windows, pairwise } from './stages/grouping/windows.js';
export { chunks, chunksBy } from './stages/grouping/chunks.js';
export { splitWhen } from './stages/grouping/split-when.js';
export { grouped } from './stages/grouping/grouped.js';
export { adjacentGrouped } from './stages/grouping/adjacent-grouped.js';
export { interspersed } from './stages/transforming/interspersed.js';
export { sorted } from './stages/reordering/sorted.js';
export { sortedBy } from './stages/reordering/sorted-by.js';
export { shuffled } from './stages/reordering/shuffled.js';
export { concat } from './stages/combining/concat.js';
export { zip, zipLongest } from './stages/combining/zip.js';
export { interleave } from './stages/combining/interleave.js';
export { product } from './stages/combining/product.js';
export { combinations, permutations } from './stages/reordering/combinatorics.js';
export {
  merged,
  setUnion,
  setIntersection,
  setDifference,
  setSymmetricDifference,
} from './stages/combining/sorted-sets.js';
export { difference, differenceBy, intersection, intersectionBy, union, unionBy } from './stages/combining/sets.js';
export { innerJoin, leftJoin, fullJoin } from './stages/combining/joins.js';
export { mergeJoin } from './stages/combining/merge-join.js';
export { cached } from './stages/buffering/cached.js';
export { snapshot } from './stages/buffering/snapshot.js';

export { toArray } from './terminals/to-array.js';
export { toSet, toMap, toObject } from './terminals/collections.js';
export { into } from './terminals/into.js';
export { groupBy, countBy, partition } from './terminals/groups.js';
export { summary } from './terminals/summary.js';
export { forEach } from './terminals/for-each.js';
export { reduce, fold } from './terminals/reduce.js';
export { count } from './terminals/count.js';
export { sum, sumBy, mean, meanBy } from './terminals/sum.js';
export { median, quantile } from './terminals/quantile.js';
export { join } from './terminals/join.js';
export { min, max, minMax, minBy, maxBy } from './terminals/extremes.js';
export { first, last, at, isEmpty } from './terminals/elements.js';
export { find, findIndex, some, every, includes } from './terminals/find.js';
export { findLast, findLastIndex } from './terminals/find-last.js';
export { adjacentFind, isSorted } from './terminals/neighbours.js';
export { equals, mismatch, compareTo } from './terminals/compare.js';
export { search, searchLast } from './terminals/search.js';
export { lowerBound, upperBound } from './terminals/bounds.js';
export { explain } from './terminals/explain.js';
