import assert from 'node:assert/strict';
import { appendFileSync, rmSync, statSync } from 'node:fs';
import { atLeast, atMost } from '../goals/bounds.js';
import { FIXED_NURSERY, trial } from '../trials/support/child.js';
import { folder } from '../folders.js';
import { whole } from '../reporting/format.js';
import { integers } from '../workloads/inputs.js';

/** About a megabyte of a web server's log. */
function logText() {
  const line = (n) =>
    `2026-01-01T00:00:00Z 10.0.${n % 256}.${n % 199} ${n % 4 ? 'GET' : 'POST'} /articles/${n}/comments?page=${n % 9} ${n % 7 ? 200 : 404}\n`;
  return integers(14_000, 1e6).map(line).join('');
}

function withScratchFile(use, ending = 'log') {
  const path = `${folder('out')}/lines-${process.pid}.${ending}`;
  try {
    return use(path);
  } finally {
    rmSync(path, { force: true });
  }
}

const fastestOf = (trials, run) =>
  Array.from({ length: trials }, run).reduce((best, next) => (next.milliseconds < best.milliseconds ? next : best));

const flatMemory = (name, [small, large], ratio) =>
  atMost(`\`${name}\`: peak memory, ${whole(large)} MB against ${whole(small)} MB`, 1.2, ratio);

export function readingLines({ megabytes, trials }) {
  const readers = ['lines', 'asyncLines'];
  return withScratchFile((path) => {
    const text = logText();
    let written = 0;
    const [before, after] = megabytes.map((size) => {
      for (; written < size * 1e6; written += text.length) appendFileSync(path, text);
      return readers.map((name) => trial('file', [name, path], FIXED_NURSERY).megabytes);
    });

    // The readers take turns, as a shared machine's speed changes from one second to the next.
    const round = () => ['readline', ...readers].map((name) => trial('file', [name, path]));
    const rounds = Array.from({ length: 2 * trials }, round);
    const fastestAt = (place) => fastestOf(rounds.length, (_, turn) => rounds[turn][place]);
    const readline = fastestAt(0);
    return readers.flatMap((name, place) => {
      const ours = fastestAt(place + 1);
      assert.equal(ours.total, readline.total, `wrong result from ${name}`);
      return [
        atLeast(`\`${name}\`: speed against node:readline`, 1.5, readline.milliseconds / ours.milliseconds),
        flatMemory(name, megabytes, after[place] / before[place]),
      ];
    });
  });
}

export function writingLines({ megabytes, trials }) {
  const [small, large] = megabytes;
  return withScratchFile((path) => {
    function write(name, size, flags) {
      rmSync(path, { force: true });
      return { ...trial('write', [name, path, size], flags), bytes: statSync(path).size };
    }
    // The stream is slow and steady, so it gets half as many tries.
    const stream = fastestOf(Math.ceil(trials / 2), () => write('stream', large, FIXED_NURSERY));
    return ['writeLines', 'asyncWriteLines'].flatMap((name) => {
      const before = write(name, small, FIXED_NURSERY);
      const after = fastestOf(trials, () => write(name, large, FIXED_NURSERY));
      assert.deepEqual([after.total, after.bytes], [stream.total, stream.bytes], `wrong result from ${name}`);
      return [
        atLeast(`\`${name}\`: speed against one \`write\` for each line`, 2, stream.milliseconds / after.milliseconds),
        flatMemory(name, megabytes, after.megabytes / before.megabytes),
      ];
    });
  });
}

/** A synchronous script never reaches the event loop, so nothing that waits for a tick is ever freed. */
export function manyGzipFiles({ gzipFiles }) {
  // Each file that is written is also synced to the disk, which takes far longer than a read.
  const jobs = { reading: gzipFiles, 'reading the start of': gzipFiles, writing: gzipFiles / 10 };
  const measure = (path, job, files) => {
    const { megabytes, total } = trial('gzip-files', [job, path, files]);
    assert.equal(total, files, `wrong result from ${job} gzip files`);
    return atMost(`${job} ${whole(files)} gzip files: growth of peak memory`, 60, megabytes, ' MB');
  };
  return withScratchFile((path) => Object.entries(jobs).map(([job, files]) => measure(path, job, files)), 'gz');
}
