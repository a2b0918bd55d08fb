// Compares every encoding with @exodus/bytes, which follows the Encoding standard. Jest cannot load that package,
// so the checks run in projects of their own, one with it and one without.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../support/files.js';
import { node } from '../support/processes.js';

function project({ hasPeer }) {
  const folder = scratchFolder();
  for (const part of ['dist', 'package.json']) {
    cpSync(part, join(folder, 'node_modules/seqfuse', part), { recursive: true });
  }
  if (hasPeer) {
    mkdirSync(join(folder, 'node_modules/@exodus'));
    symlinkSync(resolve('node_modules/@exodus/bytes'), join(folder, 'node_modules/@exodus/bytes'), 'junction');
  }
  writeFileSync(join(folder, 'korean.txt'), Buffer.from('b9e60a8c63b9e60a', 'hex'));
  return folder;
}

const [withPeer, withoutPeer] = [project({ hasPeer: true }), project({ hasPeer: false })];

describe.each([
  ['with the peer', withPeer],
  ['without the peer', withoutPeer],
])('%s', (_, folder) => {
  test('every encoding gives the text of the standard, or an error where that or Node has none', () => {
    const entry = join(folder, 'node_modules/seqfuse/dist/esm/node/index.js');
    const { stdout, stderr } = node(['spec/support/compare-encodings.js', entry]);
    expect(stderr).toBe('');
    const { wrong, needPeer, compared } = JSON.parse(stdout);
    expect(wrong).toEqual([]);
    expect(needPeer).toEqual(folder === withPeer ? [] : ['big5', 'euc-kr', 'shift_jis']);
    expect(compared).toBeGreaterThan(100_000);
  });
});

const BODY = `
  const show = async (read) => {
    try {
      await read(process.argv[2], { encoding: 'euc-kr' }).forEach((line) => console.log(line));
    } catch (error) {
      console.log(error.message);
    }
  };
  show(lines).then(() => show(asyncLines));`;
const SCRIPTS = {
  'main.mjs': `import { asyncLines, lines } from 'seqfuse/node'; ${BODY}`,
  'main.cjs': `const { asyncLines, lines } = require('seqfuse/node'); ${BODY}`,
};

function output(folder, script, ...flags) {
  const args = [...flags, join(folder, script), join(folder, 'korean.txt')];
  return spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout;
}

describe.each(Object.keys(SCRIPTS))('%s', (script) => {
  const refusal = (remedy) => new RegExp(`^(방\\n.*korean.txt, line 2, .*${remedy}.*\\n){2}$`);
  beforeAll(() => [withPeer, withoutPeer].forEach((folder) => writeFileSync(join(folder, script), SCRIPTS[script])));

  test('loads the peer', () => expect(output(withPeer, script)).toBe('방\n똠방\n'.repeat(2)));

  test('reads what Node can without it, then says what to install', () => {
    expect(output(withoutPeer, script)).toMatch(refusal('install the package @exodus/bytes'));
  });

  test('names the releases of Node that can load it', () => {
    expect(output(withPeer, script, '--no-experimental-require-module')).toMatch(refusal('Node 20.19'));
  });

  test('can be bundled, with the peer or without', () => {
    const format = script.endsWith('.mjs') ? 'esm' : 'cjs';
    for (const folder of [withPeer, withoutPeer]) {
      const [entry, outfile] = [script, `bundled-${script}`].map((name) => join(folder, name));
      const { warnings } = buildSync({ entryPoints: [entry], outfile, format, bundle: true, platform: 'node' });
      expect([warnings, output(folder, `bundled-${script}`)]).toEqual([[], output(folder, script)]);
    }
  });
});
