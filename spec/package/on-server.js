// The smoke suite for Node and Bun. It is run from a project that has installed the packed library.
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import * as esm from 'seqfuse';
import * as esmAsync from 'seqfuse/async';
import { asyncLines, lines } from 'seqfuse/node';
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

const minified = await import('./minified.js');
console.log(await smoke(esm, esmAsync), await smoke(cjs, cjsAsync), await smoke(minified.main, minified.async));
