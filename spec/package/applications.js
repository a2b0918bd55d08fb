// The examples of docs/applications.md that need React, Jest or Vitest, run as they stand on the page.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { consumerOf, here, pack, PROJECT, run } from './consumer.js';

const folder = consumerOf(pack());
const page = readFileSync(join(PROJECT, 'docs/applications.md'), 'utf8');

/** Saves the example whose first line names `file`, compiled with esbuild's `options`. */
function saveExample(file, savedAs, options) {
  const [code] = page.slice(page.indexOf(`// ${file}`)).split('```');
  const path = join(folder, savedAs);
  writeFileSync(path, transformSync(code, options).code);
  return path;
}

test('React: a memo that ends in a terminal runs once, and one that does not throws at the second render', async () => {
  symlinkSync(here('node_modules/react'), join(folder, 'node_modules/react'), 'junction');
  const lists = saveExample('lists.jsx', 'lists.js', { loader: 'jsx', jsx: 'automatic' });
  const { OpenTasks, BrokenOpenTasks } = await import(pathToFileURL(lists));
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });

  let reads = 0;
  const task = {
    id: 1,
    title: 'Write',
    get isOpen() {
      reads++;
      return true;
    },
  };
  const tasksById = new Map([[1, task]]).set(2, { id: 2, title: 'Rest', isOpen: false });
  const container = window.document.createElement('div');
  const root = createRoot(container);
  const render = async (component) => {
    await act(async () => root.render(createElement(component, { tasksById })));
    assert.equal(container.innerHTML, '<ul><li>Write</li></ul>');
  };

  await render(OpenTasks);
  await render(OpenTasks);
  assert.equal(reads, 1);
  await render(BrokenOpenTasks);
  await assert.rejects(render(BrokenOpenTasks), /one-shot source was already read/);
});

for (const [name, format, command] of [
  ['Jest', 'cjs', [join(PROJECT, 'node_modules/jest/bin/jest.js'), '--json']],
  ['Vitest', 'esm', [here('node_modules/vitest/vitest.mjs'), 'run', '--globals', '--reporter=json']],
]) {
  test(`${name}: the example of testing passes`, () => {
    const path = saveExample('evens.test.js', `${format}.test.${format === 'cjs' ? 'cjs' : 'js'}`, { format });
    const results = join(folder, `${format}.json`);
    run(process.execPath, [...command, `--outputFile=${results}`, `${format}.test`], folder);
    const { numPassedTests } = JSON.parse(readFileSync(results, 'utf8'));
    assert.equal(numPassedTests, readFileSync(path, 'utf8').match(/^test\(/gm).length);
  });
}
