import { readdirSync, readFileSync } from 'node:fs';
import { machineOf } from '../../perf/format.js';
import { targetTable, workloadTables } from '../../perf/report.js';
import { apiReference } from './api.js';
import { chart } from './chart.js';

/** A page with the text between each `<!-- name -->` and the next `<!-- end -->` replaced. */
function filledIn(path, parts) {
  const marked = /<!-- (\w+) -->\n[^]*?<!-- end -->/g;
  return readFileSync(path, 'utf8').replace(marked, (_, name) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`);
}

/** What each generated file should hold, by path. */
export function generatedFiles() {
  const runs = readdirSync('perf/results')
    .sort()
    .map((name) => JSON.parse(readFileSync(`perf/results/${name}`, 'utf8')));
  const workloads = runs.map((run) => `### ${machineOf(run)}\n\n${workloadTables(run)}`).join('\n\n');
  return {
    'docs/api.md': filledIn('docs/api.md', { reference: apiReference() }),
    'docs/performance.md': filledIn('docs/performance.md', { targets: targetTable(runs), workloads }),
    'docs/speed.svg': chart(runs[0]),
  };
}
