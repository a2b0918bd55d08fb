import { readFileSync } from 'node:fs';
import { docComments } from './doc-comments.js';

/** The names that lib/operations.ts exports from a folder, in its order. */
function operationsIn(folder) {
  const exports = readFileSync('lib/operations.ts', 'utf8').matchAll(/\{ (.*) \} from '\.\/(\w+)/g);
  return [...exports].flatMap(([, names, from]) => (from === folder ? names.split(', ') : []));
}

const sections = () => [
  ['Pipelines', /^lib\/\w+\.ts/, ['seq', 'pipe', 'flow', 'configure']],
  ['Sources', /sources/, operationsIn('sources')],
  ['Stages', /stages\//, operationsIn('stages')],
  ['Terminals', /terminals\//, operationsIn('terminals')],
  ['In-place edits', /edit/, ['eraseIf', 'changeIf', 'assign']],
  ['seqfuse/async', /async/, ['asyncSeq', 'map', 'defer', 'iterate', 'cached', 'withSignal']],
  ['seqfuse/node', /node/, ['lines', 'asyncLines', 'writeLines', 'asyncWriteLines']],
];

/** The twenty type parameters of these say less than their outline does. */
const OUTLINES = { pipe: ['pipe(source, ...steps)'], flow: ['flow(...steps)'] };

function entry(heading, { name, signatures, description, example, memory }) {
  const calls = (OUTLINES[name] ?? signatures).map(
    (signature) => `\`${signature.replace(/([(<]) |,? ([)>])/g, '$1$2')}\``,
  );
  const parts = [`### ${heading}`, calls.join('\\\n'), description, `\`\`\`ts\n${example}\n\`\`\``];
  return [...parts, ...(memory ? [`Holds in memory: ${memory}.`] : [])].join('\n\n');
}

/** The reference, as Markdown: an index, and then each function's doc comment. */
export function apiReference() {
  const comments = docComments().filter(({ signatures, example }) => signatures && example);
  const index = [];
  const body = [];
  for (const [title, files, names] of sections()) {
    const isAsync = title === 'seqfuse/async';
    const headingOf = (name) => (isAsync ? `${name} (async)` : name);
    index.push(
      `- **${title}:** ${names.map((name) => `[${name}](#${name.toLowerCase()}${isAsync ? '-async' : ''})`).join(', ')}`,
    );
    body.push(`## ${title}`);
    for (const name of names) {
      const comment = comments.find((found) => found.name === name && files.test(found.file));
      if (!comment) throw new Error(`${name} has no doc comment with an example`);
      body.push(entry(headingOf(name), comment));
    }
  }
  return [index.join('\n'), ...body].join('\n\n');
}
