import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import * as node from 'seqfuse/node';
import { ASYNC_ONLY, OPERATIONS, SOURCE_NAMES as SOURCES } from '../support/operations.js';

// A new export fails here until it has a row in the laws' table.

const TABLED = [...Object.keys(OPERATIONS), 'explain', 'pipe'];
const sorted = (...lists) => lists.flat().sort();
const ownNames = (object) =>
  Object.getOwnPropertyNames(object).filter((name) => !/^(constructor|length|name|prototype)$/.test(name));

test('each Seq method is a free function and a row of the table, and nothing else is exported', () => {
  expect(sorted(ownNames(sync.Seq.prototype))).toEqual(sorted(TABLED));
  expect(sorted(ownNames(sync.Seq))).toEqual(sorted(SOURCES));
  expect(sorted(Object.keys(sync))).toEqual(
    sorted(TABLED, SOURCES, ['seq', 'Seq', 'flow', 'configure', 'eraseIf', 'changeIf', 'assign']),
  );
});

test('the async side has the same operations, and its own', () => {
  expect(sorted(ownNames(async.AsyncSeq.prototype))).toEqual(sorted(TABLED, ASYNC_ONLY));
  expect(sorted(Object.keys(async))).toEqual(
    sorted(TABLED, SOURCES, ASYNC_ONLY, ['asyncSeq', 'AsyncSeq', 'flow', 'merge']),
  );
  expect(sorted(ownNames(async.AsyncSeq))).toEqual(sorted(SOURCES, ['merge']));
});

test('the node entry has the readers, the writers and the sorts', () => {
  expect(sorted(Object.keys(node))).toEqual(
    sorted([
      'asyncLines',
      'asyncWriteLines',
      'lines',
      'writeLines',
      'jsonLines',
      'asyncJsonLines',
      'sortedOnDisk',
      'asyncSortedOnDisk',
    ]),
  );
});
