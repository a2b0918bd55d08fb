import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { node } from '../support/processes.js';

test.each([
  ['module', "import { seq } from 'seqfuse';"],
  ['commonjs', "const { seq } = require('seqfuse');"],
])('a stack trace from the %s build lands in the TypeScript', (type, load) => {
  const { stderr } = node(['--enable-source-maps', `--input-type=${type}`, '--eval', `${load} seq([1]).take(-1);`]);
  expect(stderr).toMatch(/at refuse\w* \(.*lib.engine.checks\.ts:\d+/);
});

test('every source of the library is on the ignore list of its map, for debuggers', () => {
  const maps = readdirSync('dist', { recursive: true })
    .filter((name) => name.endsWith('.js.map'))
    .map((name) => JSON.parse(readFileSync(`dist/${name}`, 'utf8')));
  const ignored = maps.flatMap(({ sources, ignoreList }) => ignoreList.map((index) => sources[index]));
  expect(ignored).toContain('../../lib/engine/checks.ts');
  expect(ignored).toEqual(maps.flatMap(({ sources }) => sources));
});

test('no map leads to a source that the package leaves out', () => {
  const { files } = JSON.parse(readFileSync('package.json', 'utf8'));
  const leftOut = files.filter((entry) => entry.startsWith('!')).map((entry) => join(entry.slice(1), '/'));
  const sourcesOf = (path) => JSON.parse(readFileSync(path, 'utf8')).sources.map((each) => join(dirname(path), each));
  const sources = readdirSync('dist', { recursive: true })
    .filter((name) => name.endsWith('.map'))
    .flatMap((name) => sourcesOf(join('dist', name)));
  expect(sources).toContain(join('lib/plugin/vite.ts'));
  expect(sources.filter((source) => leftOut.some((folder) => source.startsWith(folder)))).toEqual([]);
});
