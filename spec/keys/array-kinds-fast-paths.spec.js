import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';

// Runs in a process of its own, where V8 can be asked how it stores an array.
const PROGRAM = `
  import { copyKey, sameKey } from './ordering/equality.js';
  import { KeyIndex } from './tables/key-index.js';
  import { keyOrder } from './ordering/key-order.js';
  import { KeyTable } from './tables/key-table.js';
  import { KeyedItems, Smallest, sortedCopy } from './sorting/sort.js';

  const kindOf = new Function('a', 'return %HasSmiElements(a) ? "integers" : %HasDoubleElements(a) ? "floats" : "any"');
  const natural = keyOrder('test', 'asc');
  const gather = (gatherer, key) => (gatherer.add(0, key), gatherer.add(key, key), gatherer.sorted());
  const USES = {
    copyKey: (array) => copyKey([array]),
    sameKey: (array) => sameKey(array, array),
    natural: (array) => natural(array, array),
    keyOrder: (array) => keyOrder('test', array.map(() => 'desc'))(array, array),
    KeyIndex: (array, index = new KeyIndex()) => (index.add(array), index.find([array]), index.toMap(array)),
    KeyTable: (array) => new KeyTable().addKey(array),
    KeyedItems: (array) => gather(new KeyedItems('test', 'asc'), array),
    Smallest: (array) => [1, 50].map((count) => gather(new Smallest(natural, count), array)),
    sortedCopy: (array) => sortedCopy('test', array),
    control: (array) => { for (let index = 0; index < array.length; index++) if (array[index] === null) return; },
  };
  const texts = ['1', '1.5', '"1"'].flatMap((part) => [2, 70].map((length) => '[' + Array(length).fill(part) + ']'));
  const changes = (use) => {
    for (let round = 0; round < 12000; round++) {
      const array = JSON.parse(texts[round % texts.length]);
      const before = kindOf(array);
      use(array);
      if (kindOf(array) !== before) return true;
    }
    return false;
  };
  console.log(JSON.stringify(Object.keys(USES).filter((name) => changes(USES[name]))));
`;

test('no code in lib/keys changes how V8 stores the arrays that it reads', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: 'lib/keys' },
    bundle: true,
    write: false,
  });
  const flags = ['--allow-natives-syntax', '--no-concurrent-recompilation'];
  const changed = JSON.parse(execFileSync(process.execPath, flags, { input: outputFiles[0].text, encoding: 'utf8' }));
  // The control reads by index, to show that a change would be seen.
  expect(changed).toEqual(['control']);
});
