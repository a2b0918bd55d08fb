// The smoke suite for Node and Bun. It is run from a project that has installed the packed library.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as esm from 'seqfuse';
import * as esmAsync from 'seqfuse/async';
import { asyncLines, lines, sortedOnDisk, writeLines } from 'seqfuse/node';
import { checkOtherRealm, errorOf, same, smoke } from './smoke.js';

const require = createRequire(import.meta.url);
const cjs = require('seqfuse');
const cjsAsync = require('seqfuse/async');

/** A view made by one copy of the library keeps its traits in the other. */
async function checkMeeting(maker, reader, asyncMaker, asyncReader) {
  same(maker.Seq === reader.Seq, false);
  const squares = maker.Seq.range(1e12).map((n) => n * n);
  same(reader.pipe(squares, reader.take(4), reader.reversed(), reader.toArray()), [9, 4, 1, 0]);
  same(reader.seq(squares).count(), 1e12);
  same(errorOf(() => reader.seq(maker.Seq.repeat(1)).toArray()), 'RangeError'); // prettier-ignore
  const oneShot = maker.seq([1].values());
  same([reader.seq(oneShot).sum(), errorOf(() => reader.seq(oneShot).sum())], [1, 'TypeError']);
  const piped = maker.seq([2, 1]).pipe(reader.sorted());
  same([piped instanceof maker.Seq, piped.toArray()], [true, [1, 2]]);
  same(await asyncReader.asyncSeq(asyncMaker.asyncSeq(squares)).take(3).toArray(), [0, 1, 4]);
}

checkOtherRealm(esm, (text) => runInNewContext(text));
await checkMeeting(esm, cjs, esmAsync, cjsAsync);
await checkMeeting(cjs, esm, cjsAsync, esmAsync);
const licence = 'node_modules/seqfuse/LICENSE';
same([lines(licence).first(), await asyncLines(licence).first()], ['MIT License', 'MIT License']);
same(await asyncLines([Uint8Array.of(0x80)], { encoding: 'windows-1252' }).toArray(), ['€']);
same(await asyncLines([Uint8Array.of(0xfe, 0xff, 0), Uint8Array.of(0x41)]).toArray(), ['A']);

// gzip rests on zlib's native handle, which is not a documented API.
const numbers = esm.Seq.range(30_000).map(String);
numbers.pipe(writeLines('numbers.gz'));
same(gunzipSync(readFileSync('numbers.gz')).toString(), `${numbers.join('\n')}\n`);
same(
  lines('numbers.gz')
    .pipe(sortedOnDisk({ memory: 1e5 }))
    .equals(numbers.sorted()),
  true,
);
writeLines('numbers.gz', { append: true })(['last']);
same(lines('numbers.gz').last(), 'last');
const members = Buffer.concat([gzipSync('a\n'), gzipSync('b\n')]);
same(await asyncLines([members]).toArray(), ['a', 'b']);
same(
  await asyncLines([members.subarray(0, -2)])
    .catchError(({ message }) => [/cut short/.test(message)])
    .toArray(),
  ['a', 'b', true],
);

const minified = await import('./minified.js');
console.log(await smoke(esm, esmAsync), await smoke(cjs, cjsAsync), await smoke(minified.main, minified.async));
