import { readsGroup } from '../../aggregates/source.js';
import { asyncStage } from '../../async/define/define.js';
import type { AsyncPassStage } from '../../async/types.js';
import { optionalCallback, refuse, refuseNumber } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { barrier } from '../../engine/define/patterns.js';
import { once } from '../../engine/loops/nesting.js';
import { callOf } from '../../engine/loops/names.js';
import { isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { StageDefinition } from '../../engine/model/definition.js';
import type { PullStage } from '../../engine/model/implementation.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { optionsOf } from '../../engine/options.js';
import { keyOrder, sortOrder } from '../../keys/ordering/key-order.js';
import type { ItemCallback, KeyOrder, PartOrder, PassStage } from '../../types.js';
import { builtIn, labelOf, pathOf } from '../system.js';
import { ExternalSort, type DiskSorting } from './external-sort.js';
import { sortingInTurns } from './in-turns.js';

export interface SortedOnDiskOptions<T = unknown, K = T> {
  /** Gives an item's key, as in `sortedBy`. By default the item is its own key. */
  readonly by?: ItemCallback<T, K> | undefined;
  /** `'asc'` (the default), `'desc'`, a comparator of keys, or for an array key one of those for each part. */
  readonly order?: KeyOrder<NoInfer<K>> | undefined;
  /** About how many bytes it may hold. 128e6 by default. Input that fits touches no disk. */
  readonly memory?: number | undefined;
  /** Where it keeps its sorted runs. `os.tmpdir()` by default. */
  readonly folder?: string | URL | undefined;
}

/**
 * The options when `by` is given. TypeScript would settle `KeyOrder`, a conditional type, before it has read `by` in the
 * same object. So the orders are spelt out here.
 */
interface KeyedOptions<T, K> extends Omit<SortedOnDiskOptions, 'by' | 'order'> {
  readonly by: ItemCallback<T, K>;
  readonly order?:
    PartOrder<NoInfer<K>> | ({ readonly [Part in keyof K]: PartOrder<K[Part]> } & readonly unknown[]) | undefined;
}

function folderOf(name: string, folder: unknown = builtIn('os').tmpdir()): string {
  return labelOf(`${name} (folder)`, pathOf(folder) ?? refuse(`${name} (folder)`, 'a path', folder));
}

const OPTIONS: Parameter<DiskSorting, object | undefined> = {
  check(name, options) {
    const { by, order, memory = 128e6, folder } = optionsOf(name, options, ['by', 'order', 'memory', 'folder']);
    if (typeof memory !== 'number' || !(memory > 0)) refuseNumber(`${name} (memory)`, 'a number of bytes > 0', memory);
    return {
      name,
      by: optionalCallback(`${name} (by)`, by),
      order: keyOrder(name, sortOrder(name, order)),
      memory,
      folder: folderOf(name, folder),
    };
  },
};

const AT_ONCE: PullStage<[DiskSorting]> = barrier<[DiskSorting]>(
  {
    memory: 'about as many bytes as its memory option',

    sink({ scope }, options) {
      const sort = new ExternalSort(options, 'inbox' in scope);
      scope.onClose(() => sort.return());
      return {
        accept: (item, index) => sort.add(item, options.by ? options.by.call(undefined, item, index) : item),
        finish: () => sort.sorted(),
      };
    },

    emitSink({ plan, state, use, index, closeable, onOpen }, options) {
      const sort = state('sort', `new ${use(ExternalSort)}(${options}, ${readsGroup(plan.shape)})`);
      const by = state('by', `${options}.by`);
      onOpen(`${closeable(sort)} = true;`);
      const keyOf = (item: string) => `${by} === undefined ? ${item} : ${callOf(by, Infinity)(item, index)}`;
      return { accept: (item) => `${sort}.add(${item}, ${keyOf(item)});`, result: `${sort}.sorted()` };
    },
  },
  {
    cursor: (next: Cursor) => next,

    emitLoop(writer, sorted) {
      const [cursor, item] = [writer.state('cursor'), writer.local('item')];
      return (emitRest) => `${once(writer, `${cursor} = ${sorted};`)}
        for (let ${item}; !${writer.use(isEnd)}(${item} = ${cursor}());) { ${emitRest(item)} }`;
    },
  },
);

const ON_DISK: PullStage<[DiskSorting]> = {
  ...AT_ONCE,
  cursor: (opening, options) => (opening.scope.adopt ? sortingInTurns : AT_ONCE.cursor)(opening, options),
};

const IN_NATURAL_ORDER: PullStage<[DiskSorting]> = { ...ON_DISK, isSorted: true };

function definitionNamed(name: string): StageDefinition<[typeof OPTIONS]> {
  return {
    name,
    params: [OPTIONS],
    choose: ({ by, order }) => (!by && order.direction ? IN_NATURAL_ORDER : ON_DISK),
  };
}

/**
 * Gives what `sortedBy(by, order)` gives, for input of any size. What does not fit in `memory` goes to a temporary
 * file, which is gone when the traversal ends. The items come back as equal copies. In an aggregate, all groups share
 * that memory and that file.
 *
 * @throws TypeError while reading, if an item or key is not plain data: primitives, Dates, arrays and plain objects.
 * @example
 * lines('LICENSE').pipe(sortedOnDisk({ by: (line) => line.length, memory: 500 })).first(); // => ''
 * @memory about `memory` bytes
 */
export const sortedOnDisk: {
  <T, const K = unknown>(options: KeyedOptions<T, K>): PassStage<T>;
  <T, const K = T>(options?: SortedOnDiskOptions<T, K>): PassStage<T>;
} = stage(definitionNamed('sortedOnDisk'));

/**
 * As `sortedOnDisk`, for an async source. It lets the event loop turn while it sorts and merges.
 *
 * @example
 * await asyncLines(new Blob(['b\na\n']).stream()).pipe(asyncSortedOnDisk()).toArray(); // => ['a', 'b']
 * @memory about `memory` bytes
 */
export const asyncSortedOnDisk: {
  <T, const K = unknown>(options: KeyedOptions<T, K>): AsyncPassStage<T>;
  <T, const K = T>(options?: SortedOnDiskOptions<T, K>): AsyncPassStage<T>;
} = asyncStage(definitionNamed('asyncSortedOnDisk'));
