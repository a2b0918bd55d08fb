// Every example that the site links to the playground, run by the playground's worker.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { bundleWorker } from '../../../docs/site/.vitepress/worker-text.js';
import { codeIn } from '../../../docs/site/playground/address.js';
import { HTML } from './session.js';

function linkedExamples() {
  const pages = readdirSync(HTML, { recursive: true }).filter((path) => path.endsWith('.html'));
  const hashes = pages.flatMap((path) => readFileSync(join(HTML, path), 'utf8').match(/#code=[\w-]+/g) ?? []);
  return [...new Set(hashes)].map(codeIn);
}

/** Runs in the page. Hundreds of workers would be slow to start, so the worker's text is called as a function. */
async function runAll({ workerText, examples }) {
  const start = new Function('self', workerText);
  const outputOf = (code, isWatched) =>
    new Promise((resolve) => {
      const entries = [];
      const postMessage = ({ entry, isDone }) => {
        if (entry) entries.push(entry);
        if (isDone) resolve(entries);
      };
      const self = new EventTarget();
      start(self);
      self.onmessage({ data: { code, seed: 1, isWatched }, ports: [{ postMessage }] });
    });
  const runs = [];
  for (const code of examples)
    runs.push({ code, plain: await outputOf(code, false), watched: await outputOf(code, true) });
  return runs;
}

export function testExamples({ open }) {
  test("the manual's examples throw only where they say so, and a probe changes no value", async (each) => {
    const examples = linkedExamples();
    assert.ok(examples.length > 250);
    const page = await open(each, 'guide.html');
    const runs = await page.evaluate(runAll, { workerText: (await bundleWorker()).text, examples });

    const ofKind = (entries, kind) => entries.filter((entry) => entry.kind === kind);
    const throwsAsShown = ({ code, plain }) => ofKind(plain, 'error').length === code.split('; // throws ').length - 1;
    assert.deepEqual(
      runs.filter((run) => !throwsAsShown(run)),
      [],
    );

    const isWatchedAlike = ({ plain, watched }) =>
      ofKind(plain, 'value').every(({ line, text }) =>
        watched.some((entry) => entry.line === line && entry.text === text),
      );
    assert.deepEqual(
      runs.filter((run) => !isWatchedAlike(run)),
      [],
    );
  });
}
