// Bundles the sample application of perf/sample-app, and checks each bundle against the version on lodash-es.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { CALLS } from '../sample-app/calls.js';
import { bundle, exportsOf } from './bundle.js';

const urlOf = (library, entry) => new URL(`../sample-app/${library}/${entry}.js`, import.meta.url);

/** The minified text of `entry`, which is `index` for the whole application, or `contained`. */
export async function sampleApp(library, entry, { plugins = [], conditions = [] } = {}) {
  const source = `export * from ${JSON.stringify(fileURLToPath(urlOf(library, entry)))};`;
  const { text } = await bundle([source], plugins, { minify: true, conditions });
  const built = await exportsOf(text);
  for (const [name, expected] of Object.entries(await import(urlOf('lodash', entry)))) {
    assert.deepEqual(built[name](...CALLS[name]), expected(...CALLS[name]), `wrong result from ${name}`);
  }
  return text;
}
