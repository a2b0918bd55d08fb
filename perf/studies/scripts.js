// Whole processes, from start to exit, as a script's user waits for them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { atMost } from '../goals/bounds.js';
import { idLine, inScratchFolder, writeRandomLines } from './scratch.js';
import { FILE_JOBS, scriptJobs } from './script-jobs.js';

/** Each script imports those of these names that it uses. */
const IMPORTS = {
  'node:fs': ['createReadStream'],
  'node:readline': ['createInterface'],
  'node:zlib': ['createGunzip'],
  seqfuse: ['Seq', 'seq', 'count', 'configure'],
  'seqfuse/node': ['lines', 'asyncLines', 'jsonLines', 'sortedOnDisk', 'writeLines'],
};

function moduleOf(body) {
  const imports = Object.entries(IMPORTS).map(([from, names]) => {
    const used = names.filter((name) => RegExp(`(?<![\\w.])${name}[(.]`).test(body));
    return used.length > 0 ? `import { ${used} } from '${from}';\n` : '';
  });
  return `${imports.join('')}const { file } = process.env;\n${body}\n`;
}

const logLine = (n) =>
  `2026-01-01T00:00:00Z 10.0.${n % 256}.${n % 199} ${n % 4 ? 'GET' : 'POST'} /articles/${n % 1e6} ${n % 7 ? 200 : 404}`;
const orderLine = (n) => JSON.stringify({ id: n, city: `city ${n % 100}`, cents: n % 49_999, tags: ['a', 'b'] });

function writeInputs(path, scale) {
  writeRandomLines(`${path}/small`, 100, logLine);
  writeRandomLines(`${path}/log`, 2e6 * scale, logLine);
  writeRandomLines(`${path}/json`, 1e6 * scale, orderLine);
  writeRandomLines(`${path}/ids`, 5e6 * scale, idLine);
  writeFileSync(`${path}/gzip`, gzipSync(readFileSync(`${path}/log`)));
}

function timed(command, file) {
  const start = performance.now();
  const options = { env: { ...process.env, file }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', command], options);
  assert.equal(status, 0, stderr);
  return { milliseconds: performance.now() - start, stdout };
}

function ratioOf({ name, input, isPiped, isHashed, flags = '', ours, theirs, shell }, path, trials) {
  function commandFor(side, body) {
    writeFileSync(`${path}/${side}.js`, moduleOf(body));
    return `${isPiped ? 'cat "$file" | ' : ''}"${process.execPath}" ${flags} "${path}/${side}.js"`;
  }
  const commands = [commandFor('ours', ours), shell ?? commandFor('theirs', theirs)].map((command) =>
    isHashed ? `${command} | cksum` : command,
  );
  const fastest = [Infinity, Infinity];
  // Short jobs are the noisiest, so they get more rounds.
  for (let round = 0; round < trials || round * Math.max(...fastest) < 400 * trials; round++) {
    const runs = commands.map((command) => timed(command, `${path}/${input}`));
    assert.ok(runs[0].stdout === runs[1].stdout, `wrong result from "${name}"`);
    runs.forEach(({ milliseconds }, side) => (fastest[side] = Math.min(fastest[side], milliseconds)));
  }
  return fastest[0] / fastest[1];
}

const targetOf = (job, path, trials) => atMost(`a whole script: ${job.name}`, job.target, ratioOf(job, path, trials));

export function scripts({ scriptScale, trials }) {
  return inScratchFolder((path) => {
    writeInputs(path, scriptScale);
    return scriptJobs(scriptScale).map((job) => targetOf(job, path, trials));
  });
}

function visitLine(n) {
  const page = n % 2e6;
  return `https://shop.example.com/articles/${page % 997}/comments/${(page * 7919).toString(36)}?page=${page % 9}`;
}

/** Each job reads about 200 MB, which is three times its heap. */
export function fileJobs({ scriptScale, trials }) {
  const customers = 1e6 * scriptScale;
  const saleLine = (n, index) => `c${(n % (1.1 * customers)) | 0}\torder-${index}\t${n % 49_999}\t2026-01-01T00:00:00Z`;
  const customerLine = (n, index) => `c${(index * 7919) % customers}\tCustomer number ${n}\tcity ${n % 100}`;
  return inScratchFolder((path) => {
    writeRandomLines(`${path}/visits`, 3.2e6 * scriptScale, visitLine);
    writeRandomLines(`${path}/sales`, 3.2e6 * scriptScale, saleLine);
    writeRandomLines(`${path}/sales.customers`, customers, customerLine);
    // A job of many seconds is steady, so it gets half as many tries.
    return FILE_JOBS.map((job) => targetOf(job, path, Math.ceil(trials / 2)));
  });
}
