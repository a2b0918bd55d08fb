import * as op from './operations.js';
import { markOperation } from './pipe-marks.js';
import type { NoArguments } from './pipe-steps.js';

// The stages and terminals as users get them: marked, so that a pipe can refuse one that was not called.
// Sources are left as they are, since `pipe(3, range)` makes sense.
export * from './operations.js';

type WithoutArguments<Operation extends () => unknown> = (...none: NoArguments) => ReturnType<Operation>;

export const filter = /* @__PURE__ */ markOperation('filter', op.filter);
export const map = /* @__PURE__ */ markOperation('map', op.map);
export const flatMap = /* @__PURE__ */ markOperation('flatMap', op.flatMap);
export const tap = /* @__PURE__ */ markOperation('tap', op.tap);
export const scan = /* @__PURE__ */ markOperation('scan', op.scan);
export const indexed = /* @__PURE__ */ markOperation('indexed', op.indexed);
export const replaced = /* @__PURE__ */ markOperation('replaced', op.replaced);
export const replacedIf = /* @__PURE__ */ markOperation('replacedIf', op.replacedIf);
export const take = /* @__PURE__ */ markOperation('take', op.take);
export const drop = /* @__PURE__ */ markOperation('drop', op.drop);
export const takeLast = /* @__PURE__ */ markOperation('takeLast', op.takeLast);
export const dropLast = /* @__PURE__ */ markOperation('dropLast', op.dropLast);
export const sliced = /* @__PURE__ */ markOperation('sliced', op.sliced);
export const strided = /* @__PURE__ */ markOperation('strided', op.strided);
export const takeWhile = /* @__PURE__ */ markOperation('takeWhile', op.takeWhile);
export const dropWhile = /* @__PURE__ */ markOperation('dropWhile', op.dropWhile);
export const rotated = /* @__PURE__ */ markOperation('rotated', op.rotated);
export const resized = /* @__PURE__ */ markOperation('resized', op.resized);
export const cycle = /* @__PURE__ */ markOperation('cycle', op.cycle);
export const adjacentFiltered = /* @__PURE__ */ markOperation('adjacentFiltered', op.adjacentFiltered);
export const uniqued = /* @__PURE__ */ markOperation('uniqued', op.uniqued);
export const uniquedBy = /* @__PURE__ */ markOperation('uniquedBy', op.uniquedBy);
export const distinctBy = /* @__PURE__ */ markOperation('distinctBy', op.distinctBy);
export const duplicatesOnlyBy = /* @__PURE__ */ markOperation('duplicatesOnlyBy', op.duplicatesOnlyBy);
export const windows = /* @__PURE__ */ markOperation('windows', op.windows);
export const chunks = /* @__PURE__ */ markOperation('chunks', op.chunks);
export const chunksBy = /* @__PURE__ */ markOperation('chunksBy', op.chunksBy);
export const interspersed = /* @__PURE__ */ markOperation('interspersed', op.interspersed);
export const sorted = /* @__PURE__ */ markOperation('sorted', op.sorted);
export const sortedBy = /* @__PURE__ */ markOperation('sortedBy', op.sortedBy);
export const shuffled = /* @__PURE__ */ markOperation('shuffled', op.shuffled);
export const concat = /* @__PURE__ */ markOperation('concat', op.concat);
export const zip = /* @__PURE__ */ markOperation('zip', op.zip);
export const zipLongest = /* @__PURE__ */ markOperation('zipLongest', op.zipLongest);
export const interleave = /* @__PURE__ */ markOperation('interleave', op.interleave);
export const product = /* @__PURE__ */ markOperation('product', op.product);
export const combinations = /* @__PURE__ */ markOperation('combinations', op.combinations);
export const merged = /* @__PURE__ */ markOperation('merged', op.merged);
export const setUnion = /* @__PURE__ */ markOperation('setUnion', op.setUnion);
export const setIntersection = /* @__PURE__ */ markOperation('setIntersection', op.setIntersection);
export const setDifference = /* @__PURE__ */ markOperation('setDifference', op.setDifference);
export const setSymmetricDifference = /* @__PURE__ */ markOperation(
  'setSymmetricDifference',
  op.setSymmetricDifference,
);
export const innerJoin = /* @__PURE__ */ markOperation('innerJoin', op.innerJoin);
export const leftJoin = /* @__PURE__ */ markOperation('leftJoin', op.leftJoin);
export const toMap = /* @__PURE__ */ markOperation('toMap', op.toMap);
export const into = /* @__PURE__ */ markOperation('into', op.into);
export const groupBy = /* @__PURE__ */ markOperation('groupBy', op.groupBy);
export const countBy = /* @__PURE__ */ markOperation('countBy', op.countBy);
export const partition = /* @__PURE__ */ markOperation('partition', op.partition);
export const forEach = /* @__PURE__ */ markOperation('forEach', op.forEach);
export const reduce = /* @__PURE__ */ markOperation('reduce', op.reduce);
export const count = /* @__PURE__ */ markOperation('count', op.count);
export const join = /* @__PURE__ */ markOperation('join', op.join);
export const min = /* @__PURE__ */ markOperation('min', op.min);
export const max = /* @__PURE__ */ markOperation('max', op.max);
export const minMax = /* @__PURE__ */ markOperation('minMax', op.minMax);
export const minBy = /* @__PURE__ */ markOperation('minBy', op.minBy);
export const maxBy = /* @__PURE__ */ markOperation('maxBy', op.maxBy);
export const first = /* @__PURE__ */ markOperation('first', op.first);
export const last = /* @__PURE__ */ markOperation('last', op.last);
export const at = /* @__PURE__ */ markOperation('at', op.at);
export const find = /* @__PURE__ */ markOperation('find', op.find);
export const findLast = /* @__PURE__ */ markOperation('findLast', op.findLast);
export const findIndex = /* @__PURE__ */ markOperation('findIndex', op.findIndex);
export const some = /* @__PURE__ */ markOperation('some', op.some);
export const every = /* @__PURE__ */ markOperation('every', op.every);
export const includes = /* @__PURE__ */ markOperation('includes', op.includes);
export const adjacentFind = /* @__PURE__ */ markOperation('adjacentFind', op.adjacentFind);
export const isSorted = /* @__PURE__ */ markOperation('isSorted', op.isSorted);
export const equals = /* @__PURE__ */ markOperation('equals', op.equals);
export const mismatch = /* @__PURE__ */ markOperation('mismatch', op.mismatch);
export const compareTo = /* @__PURE__ */ markOperation('compareTo', op.compareTo);
export const search = /* @__PURE__ */ markOperation('search', op.search);
export const searchLast = /* @__PURE__ */ markOperation('searchLast', op.searchLast);
export const lowerBound = /* @__PURE__ */ markOperation('lowerBound', op.lowerBound);
export const upperBound = /* @__PURE__ */ markOperation('upperBound', op.upperBound);

/** Opens one level of iterables. A string or a non-iterable stays one item. */
export const flat: WithoutArguments<typeof op.flat> = /* @__PURE__ */ markOperation('flat', op.flat);

/** The first half of each pair. */
export const keys: WithoutArguments<typeof op.keys> = /* @__PURE__ */ markOperation('keys', op.keys);

/** The second half of each pair. */
export const values: WithoutArguments<typeof op.values> = /* @__PURE__ */ markOperation('values', op.values);

/** The items from last to first. */
export const reversed: WithoutArguments<typeof op.reversed> = /* @__PURE__ */ markOperation('reversed', op.reversed);

/** The first occurrence of each item. */
export const distinct: WithoutArguments<typeof op.distinct> = /* @__PURE__ */ markOperation('distinct', op.distinct);

/** Each repeated item once, at its second occurrence. */
export const duplicatesOnly: WithoutArguments<typeof op.duplicatesOnly> = /* @__PURE__ */ markOperation(
  'duplicatesOnly',
  op.duplicatesOnly,
);

/** Each item paired with the next. */
export const pairwise: WithoutArguments<typeof op.pairwise> = /* @__PURE__ */ markOperation('pairwise', op.pairwise);

/** Every ordering of the items, in order of position. The orderings are made on demand. */
export const permutations: WithoutArguments<typeof op.permutations> = /* @__PURE__ */ markOperation(
  'permutations',
  op.permutations,
);

/**
 * Reads its source once, on demand, for all traversals. The source stays open until it is exhausted or
 * the view is disposed; after that, reading past the kept items is a `TypeError`.
 */
export const cached: WithoutArguments<typeof op.cached> = /* @__PURE__ */ markOperation('cached', op.cached);

/** Copies the items at the start of each traversal, so that the source may be changed in any way during it. */
export const snapshot: WithoutArguments<typeof op.snapshot> = /* @__PURE__ */ markOperation('snapshot', op.snapshot);

/** The items in a new array. */
export const toArray: WithoutArguments<typeof op.toArray> = /* @__PURE__ */ markOperation('toArray', op.toArray);

/** The items in a new Set. */
export const toSet: WithoutArguments<typeof op.toSet> = /* @__PURE__ */ markOperation('toSet', op.toSet);

/** A new object of the `[key, value]` items. Later pairs win, and `__proto__` is an ordinary key. */
export const toObject: WithoutArguments<typeof op.toObject> = /* @__PURE__ */ markOperation('toObject', op.toObject);

/** The sum of the items, added front to back. One that is not a number is a `TypeError`. */
export const sum: WithoutArguments<typeof op.sum> = /* @__PURE__ */ markOperation('sum', op.sum);

/** Whether there are no items. It reads one at most. */
export const isEmpty: WithoutArguments<typeof op.isEmpty> = /* @__PURE__ */ markOperation('isEmpty', op.isEmpty);

/**
 * Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a
 * compiled loop, given enough work. It reads nothing. The wording is for people and may change.
 */
export const explain: WithoutArguments<typeof op.explain> = /* @__PURE__ */ markOperation('explain', op.explain);
