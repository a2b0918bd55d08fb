import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { chart } from '../perf/reporting/chart.js';
import { figuresOf, publishedRun } from '../perf/reporting/figures.js';
import { apiReference } from './api.js';
import { asyncFunctions, asyncMethods, syncMethods } from './front-ends.js';
import { internalEntry, versionFile } from './internal-entry.js';
import { operationLists } from './operation-lists.js';

/**
 * A page with the text between each `<!-- name -->` and the next `<!-- end -->` replaced. The two marks are lines of
 * their own, or both stand inside a sentence. There they must not start a line, which Markdown would take for HTML.
 */
function filledIn(path, parts) {
  const marked = /<!-- (\w+) -->(\n?)[^]*?<!-- end -->/g;
  return readFileSync(path, 'utf8').replace(marked, (_, name, lineEnd) => {
    if (!Object.hasOwn(parts, name)) throw new Error(`${path} has a span named "${name}", which nothing generates`);
    const gap = lineEnd.repeat(2);
    return `<!-- ${name} -->${gap}${parts[name]}${gap}<!-- end -->`;
  });
}

function formatted(code) {
  const prettier = ['node_modules/prettier/bin/prettier.cjs', '--stdin-filepath', 'lib/generated.ts'];
  return execFileSync(process.execPath, prettier, { input: code, encoding: 'utf8' });
}

/** What each generated file should hold, by path. */
export function generatedFiles() {
  const run = publishedRun();
  const figures = figuresOf(run);
  const lists = operationLists();
  return {
    'lib/async/operations.generated.ts': formatted(asyncFunctions()),
    'lib/async/methods.generated.ts': formatted(asyncMethods()),
    'lib/methods.generated.ts': formatted(syncMethods()),
    'lib/internal.generated.ts': formatted(internalEntry()),
    'lib/version.generated.ts': versionFile(),
    'docs/api.md': filledIn('docs/api.md', { reference: apiReference() }),
    'docs/applications.md': filledIn('docs/applications.md', figures),
    'docs/guide.md': filledIn('docs/guide.md', lists),
    'docs/streams.md': filledIn('docs/streams.md', lists),
    'docs/performance.md': filledIn('docs/performance.md', figures),
    'docs/speed.svg': chart(run),
    'README.md': filledIn('README.md', figures),
  };
}
