// Sorts the public functions by what people want to do with them.
import { asyncOperations, docComments, syncOperations } from './doc-comments.js';

/**
 * An operation goes to the group that `names` it, or else to the first whose `files` match its file. So a new operation
 * joins its neighbours. One in a new place goes to the last group, which is left out while it is empty.
 */
const SYNC_GROUPS = [
  { title: 'Pipelines', names: ['seq', 'pipe', 'flow', 'configure', 'explain'] },
  { title: 'Sources', files: /^lib\/sources\// },
  { title: 'Filter and transform', files: /stages\/(transforming|nesting)\// },
  { title: 'Take a part', files: /stages\/slicing\/|terminals\/elements/ },
  { title: 'Sort and reorder', files: /stages\/reordering\//, names: ['isSorted'] },
  { title: 'Drop or find repeats', files: /stages\/repeats\// },
  { title: 'Group and split', files: /stages\/grouping\/|terminals\/groups/ },
  { title: 'Set operations', files: /stages\/combining\/(sorted-)?sets/ },
  { title: 'Combine and join', files: /stages\/combining\//, names: ['merged', 'combinations', 'permutations'] },
  { title: 'Count and total', files: /terminals\/(count|sum|quantile|extremes|reduce)/ },
  { title: 'Find and compare', files: /terminals\/(find|search|bounds|compare|neighbours)/ },
  { title: 'Collect the items', files: /terminals\/(to-array|collections|into|join|for-each)/ },
  { title: 'Keep and recover', files: /stages\/buffering\//, names: ['catchError'] },
  { title: 'In-place edits', files: /^lib\/edit\// },
  { title: 'Other operations', files: /./ },
];

const NODE_FUNCTIONS = [
  'lines',
  'asyncLines',
  'jsonLines',
  'asyncJsonLines',
  'sortedOnDisk',
  'asyncSortedOnDisk',
  'writeLines',
  'asyncWriteLines',
];

function commentsOf(names, files) {
  const comments = docComments().filter(({ file, signatures, example }) => signatures && example && files.test(file));
  return names.map((name) => {
    const comment = comments.find((found) => found.name === name);
    if (!comment) throw new Error(`${name} has no doc comment with an example`);
    return comment;
  });
}

function groupOf({ name, file }) {
  return SYNC_GROUPS.find(({ names }) => names?.includes(name)) ?? SYNC_GROUPS.find(({ files }) => files?.test(file));
}

/** Each group has a title, the doc comments of its functions, and perhaps a suffix that keeps their headings unique. */
export function apiGroups() {
  const sync = [
    ...commentsOf(['seq', 'pipe', 'flow', 'configure'], /^lib\/\w+\.ts/),
    ...syncOperations(),
    ...commentsOf(['eraseIf', 'changeIf', 'assign'], /edit/),
  ];
  const async = [...commentsOf(['asyncSeq'], /async/), ...asyncOperations()];
  return [
    ...SYNC_GROUPS.map((group) => ({ title: group.title, entries: sync.filter((entry) => groupOf(entry) === group) })),
    { title: 'seqfuse/async', entries: async, suffix: ' (async)' },
    { title: 'seqfuse/node', entries: commentsOf(NODE_FUNCTIONS, /node/) },
  ].filter(({ entries }) => entries.length > 0);
}
