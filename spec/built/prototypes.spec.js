import { node } from '../support/processes.js';

// V8 keeps the properties of some objects in a hash table. If one of those is among the prototypes of a view, making a
// view takes twice as long.
const USES = {
  chain: "(S) => S.seq([1, 2]).filter((n) => n > 1).map(String)",
  pipe: "(S) => S.pipe([1, 2], S.filter((n) => n > 1), S.map(String))",
  'async chain': "(S, A) => A.asyncSeq([1, 2]).filter((n) => n > 1).map(String)",
}; // prettier-ignore

const ORDERS = [
  ['seqfuse', 'seqfuse/async', 'seqfuse/node', 'seqfuse/internal'],
  ['seqfuse/internal', 'seqfuse/node', 'seqfuse/async', 'seqfuse'],
];

describe.each(ORDERS)('with %s loaded first', (...entries) => {
  test.each(Object.keys(USES))('the prototypes of a %s are fast, though nothing else has run', (use) => {
    const program = `
      for (const entry of ${JSON.stringify(entries)}) await import(entry);
      const [S, A] = [await import('seqfuse'), await import('seqfuse/async')];
      const make = ${USES[use]};
      for (let round = 0; round < 1000; round++) make(S, A);
      const prototypesOf = (object) => object ? [object, ...prototypesOf(Object.getPrototypeOf(object))] : [];
      console.log(JSON.stringify(prototypesOf(make(S, A)).map((each) => %HasFastProperties(each))));`;
    const { stdout, stderr } = node(['--allow-natives-syntax', '--input-type=module', '--eval', program]);
    expect(stderr).toBe('');
    expect(new Set(JSON.parse(stdout))).toEqual(new Set([true]));
  });
});
