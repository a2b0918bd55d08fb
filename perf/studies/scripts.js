// Times whole processes, from start to exit, as a script's user waits for them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { folder } from '../folders.js';
import { integers } from '../workloads/inputs.js';

/** Each script imports only those of these names that it uses, since loading is part of its time. */
const IMPORTS = {
  'node:fs': ['createReadStream'],
  'node:readline': ['createInterface'],
  'node:zlib': ['createGunzip'],
  seqfuse: ['seq', 'count', 'configure'],
  'seqfuse/async': ['asyncSeq'],
  'seqfuse/node': ['lines', 'asyncLines', 'jsonLines', 'sortedOnDisk', 'writeLines'],
};

function moduleOf(body, size) {
  const imports = Object.entries(IMPORTS).map(([from, names]) => {
    const used = names.filter((name) => RegExp(`(?<![\\w.])${name}\\(`).test(body));
    return used.length > 0 ? `import { ${used} } from '${from}';\n` : '';
  });
  return `${imports.join('')}const { file } = process.env;\nconst size = ${size};\n${body}\n`;
}

const textOf = (size, lineOf) => `${integers(size, 2 ** 30).map(lineOf).join('\n')}\n`; // prettier-ignore
const logLine = (n) =>
  `2026-01-01T00:00:00Z 10.0.${n % 256}.${n % 199} ${n % 4 ? 'GET' : 'POST'} /articles/${n % 1e6} ${n % 7 ? 200 : 404}`;
const orderLine = (n) => JSON.stringify({ id: n, city: `city ${n % 100}`, cents: n % 49_999, tags: ['a', 'b'] });

const INPUTS = {
  small: () => textOf(100, logLine),
  log: (size) => textOf(size, logLine),
  gzip: (size) => gzipSync(textOf(size, logLine)),
  json: (size) => textOf(size, orderLine),
  ids: (size) => textOf(size, (n) => `user-${((n % (10 * size)) * 7919).toString(36)}x`),
};

function timed(command, file) {
  const start = performance.now();
  const options = { env: { ...process.env, file }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', command], options);
  assert.equal(status, 0, stderr);
  return { milliseconds: performance.now() - start, stdout };
}

/** Our fastest time as a multiple of theirs. The two take turns, and must print the same. */
function ratioOf({ input, ours, theirs, shell }, path, { scriptRuns, scriptItems }) {
  function commandFor(side, body) {
    writeFileSync(`${path}/${side}.js`, moduleOf(body, scriptItems));
    return `"${process.execPath}" "${path}/${side}.js"`;
  }
  if (input) writeFileSync(`${path}/input`, INPUTS[input](scriptItems));
  const commands = [commandFor('ours', ours), shell ?? commandFor('theirs', theirs)];
  const fastest = [Infinity, Infinity];
  // Short jobs are the noisiest, so they get more rounds.
  for (let round = 0; round < scriptRuns || round * Math.max(...fastest) < 400 * (scriptRuns - 1); round++) {
    const runs = commands.map((command) => timed(command, `${path}/input`));
    assert.ok(runs[0].stdout === runs[1].stdout, 'wrong result');
    runs.forEach(({ milliseconds }, side) => (fastest[side] = Math.min(fastest[side], milliseconds)));
  }
  return fastest[0] / fastest[1];
}

/** One script that fails does not stop the rest. `show` gets each ratio as it is measured. */
export function measureScripts(scripts, plan, show) {
  const ratios = [];
  const failures = [];
  const path = mkdtempSync(`${folder('out')}/scripts-`);
  for (const script of scripts) {
    try {
      ratios.push({ name: script.name, against: script.against, ratio: ratioOf(script, path, plan) });
      show(ratios.at(-1));
    } catch (error) {
      failures.push(`scripts/${script.name}: ${error.message}`);
    }
  }
  rmSync(path, { recursive: true });
  return { ratios, failures };
}
