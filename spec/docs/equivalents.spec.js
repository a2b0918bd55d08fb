// Runs each equivalent that the manual states in its real library, against our operation.
import { equivalents, sharedNames } from '../../docs/site/manual/other-names.js';
import { LIBRARIES, resultsOf } from '../support/equivalents.js';

const SAMPLES = [[3, 1, 2], [7], [5, 0, 3, 3, 10, 8, 1, 5, 9, 4], [8, 8, 2, 11, 3, 6]];

const librariesWith = (name) => Object.keys(LIBRARIES).filter((library) => LIBRARIES[library].find(name));
const shared = sharedNames().flatMap((name) =>
  librariesWith(name).map((library) => ({ name, library, otherName: name })),
);

function expectSameResults(equivalent) {
  for (const numbers of SAMPLES) {
    const { ours, theirs } = resultsOf(equivalent, numbers);
    expect(ours).toEqual(theirs);
  }
}

test.each([...equivalents(), ...shared])('$name is $otherName in $library', expectSameResults);

test('each shared name is in some other library', () => {
  expect(sharedNames()).toContain('filter');
  expect(sharedNames().filter((name) => librariesWith(name).length === 0)).toEqual([]);
});

test.each([
  { name: 'difference', library: 'Remeda', otherName: 'intersection' },
  { name: 'first', library: 'Remeda', otherName: 'last' },
  { name: 'sorted', library: 'lodash', otherName: 'sortBy' },
  { name: 'zip', library: 'lodash', otherName: 'zip' },
  { name: 'nonNullish', library: 'lodash', otherName: 'compact' },
  { name: 'maxBy', library: 'Remeda', otherName: 'firstBy' },
])('the comparison tells $name from $otherName in $library', (pair) => {
  expect(() => expectSameResults(pair)).toThrow('toEqual');
});

test('a row that names two of our operations is refused', () => {
  const table = '| seqfuse | Remeda |\n| --- | --- |\n| `first`, `last`, `at` | `first`, `last` |\n';
  expect(() => equivalents(table)).toThrow('must name one operation');
});
