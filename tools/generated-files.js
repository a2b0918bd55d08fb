import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { chart } from '../perf/reporting/chart.js';
import { headlineTable } from '../perf/reporting/headline.js';
import { summary } from '../perf/reporting/summary.js';
import { targetsOn } from '../perf/reporting/target-table.js';
import { apiReference } from './api.js';
import { bundleCosts } from './bundle-costs.js';
import { asyncFunctions, asyncMethods, syncMethods } from './front-ends.js';
import { internalEntry, versionFile } from './internal-entry.js';
import { operationLists } from './operation-lists.js';

/** A page with the text between each `<!-- name -->` and the next `<!-- end -->` replaced. */
function filledIn(path, parts) {
  const marked = /<!-- (\w+) -->\n[^]*?<!-- end -->/g;
  return readFileSync(path, 'utf8').replace(marked, (_, name) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`);
}

function formatted(code) {
  const prettier = ['node_modules/prettier/bin/prettier.cjs', '--stdin-filepath', 'lib/generated.ts'];
  return execFileSync(process.execPath, prettier, { input: code, encoding: 'utf8' });
}

/** What each generated file should hold, by path. */
export function generatedFiles() {
  const runs = readdirSync('perf/results')
    .sort()
    .map((name) => JSON.parse(readFileSync(`perf/results/${name}`, 'utf8')));
  const lists = operationLists();
  const [main] = runs;
  const figures = {
    speed: summary(runs),
    scripts: targetsOn('a whole script', main),
    loading: targetsOn('loading', main),
    sizes: targetsOn('size', main),
    cliffs: targetsOn('a hard case', main),
  };
  return {
    'lib/async/operations.generated.ts': formatted(asyncFunctions()),
    'lib/async/methods.generated.ts': formatted(asyncMethods()),
    'lib/methods.generated.ts': formatted(syncMethods()),
    'lib/internal.generated.ts': internalEntry(),
    'lib/version.generated.ts': versionFile(),
    'docs/api.md': filledIn('docs/api.md', { reference: apiReference() }),
    'docs/applications.md': filledIn('docs/applications.md', { costs: bundleCosts(main) }),
    'docs/guide.md': filledIn('docs/guide.md', lists),
    'docs/streams.md': filledIn('docs/streams.md', lists),
    'docs/performance.md': filledIn('docs/performance.md', figures),
    'docs/speed.svg': chart(main),
    'README.md': filledIn('README.md', { speed: headlineTable(main) }),
  };
}
