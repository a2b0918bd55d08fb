// The readers and writers of seqfuse/node in a worker, whose node:zlib differs from Node's inside.
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Seq } from 'seqfuse';
import { asyncJsonLines, asyncLines, lines, writeLines } from 'seqfuse/node';
import { same } from './smoke.js';

const withCause = (bytes, cause) =>
  asyncLines(new Response(bytes).body)
    .catchError(({ message }) => [message.includes(cause) ? cause : message])
    .toArray();

export default {
  async test() {
    const numbers = Seq.range(30_000).map(String);
    same(await asyncJsonLines([gzipSync(numbers.join('\n'))]).count((n, index) => n === index), 30_000);

    const members = Buffer.concat([gzipSync('a\n'), gzipSync('b\n')]);
    same(await withCause(members.subarray(0, -2), 'cut short'), ['a', 'b', 'cut short']);
    same(await withCause(Buffer.from(members).fill(1, members.length - 8), 'data check'), ['a', 'b', 'data check']);
    for (const junk of ['\n', 'junk']) {
      const bytes = Buffer.concat([gzipSync('a\nb'), Buffer.from(junk)]);
      same(await withCause(bytes, 'trailing bytes'), ['a', 'b', 'trailing bytes']);
    }

    numbers.pipe(writeLines('/tmp/numbers.gz'));
    same(gunzipSync(readFileSync('/tmp/numbers.gz')).toString(), `${numbers.join('\n')}\n`);
    same(lines('/tmp/numbers.gz').equals(numbers), true);
    writeLines('/tmp/numbers.gz', { append: true })(['last']);
    same(lines('/tmp/numbers.gz').last(), 'last');
    console.log('read and written');
  },
};
