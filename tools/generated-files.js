import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { machineOf } from '../perf/format.js';
import { targetTable, workloadTables } from '../perf/report.js';
import { apiReference } from './api.js';
import { liftedFunctions, liftedMethods } from './async-signatures.js';
import { chart } from './chart.js';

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
  const workloads = runs.map((run) => `### ${machineOf(run)}\n\n${workloadTables(run)}`).join('\n\n');
  return {
    'lib/async/operations.generated.ts': formatted(liftedFunctions()),
    'lib/async/methods.generated.ts': formatted(liftedMethods()),
    'docs/api.md': filledIn('docs/api.md', { reference: apiReference() }),
    'docs/performance.md': filledIn('docs/performance.md', { targets: targetTable(runs), workloads }),
    'docs/speed.svg': chart(runs[0]),
  };
}
