import { asyncOperations, docComments, syncOperations } from './doc-comments.js';

const namesOf = (operations) => operations.map(({ name }) => name);
const operationsIn = (folder) => namesOf(syncOperations().filter(({ file }) => file.startsWith(`lib/${folder}`)));

const sections = () => [
  ['Pipelines', /^lib\/\w+\.ts/, ['seq', 'pipe', 'flow', 'configure']],
  ['Sources', /^lib\/sources/, operationsIn('sources')],
  ['Stages', /^lib\/stages/, operationsIn('stages')],
  ['Terminals', /^lib\/terminals/, operationsIn('terminals')],
  ['In-place edits', /edit/, ['eraseIf', 'changeIf', 'assign']],
  ['seqfuse/async', /async/, ['asyncSeq', ...namesOf(asyncOperations())]],
  [
    'seqfuse/node',
    /node/,
    [
      'lines',
      'asyncLines',
      'jsonLines',
      'asyncJsonLines',
      'sortedOnDisk',
      'asyncSortedOnDisk',
      'writeLines',
      'asyncWriteLines',
    ],
  ],
];

/** The twenty type parameters of these say less than their outline does. */
const OUTLINES = { pipe: ['pipe(source, ...steps)'], flow: ['flow(...steps)'] };

function oneLine({ typeParameters, parameters, type }) {
  const list = (nodes) => nodes.map((node) => node.getText()).join(', ');
  const text = `${typeParameters ? `<${list(typeParameters)}>` : ''}(${list(parameters)}): ${type.getText()}`;
  return text
    .replace('mustBeCalled?: never', '')
    .replace(/\s+/g, ' ')
    .replace(/([(<]) |,? ([)>])/g, '$1$2');
}

const noteOf = (note) => note.replace(/^@param (\S+)/, '`$1`:').replace(/^@throws (\S+)/, 'Throws a `$1`');

function entry(heading, { name, signatures, description, notes, example, memory }) {
  const calls = (OUTLINES[name] ?? signatures.map((signature) => name + oneLine(signature))).map(
    (call) => `\`${call}\``,
  );
  const parts = [
    `### ${heading}`,
    calls.join('\\\n'),
    description,
    ...notes.map(noteOf),
    `\`\`\`ts\n${example}\n\`\`\``,
  ];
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
