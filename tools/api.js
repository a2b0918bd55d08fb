import { anchorOf } from './anchors.js';
import { apiGroups } from './api-groups.js';
import { syncOperations } from './doc-comments.js';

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

const link = (text, heading = text) => `[${text}](#${anchorOf(heading)})`;

function indexRow({ title, entries, suffix = '' }) {
  return `| ${link(title)} | ${entries.map(({ name }) => link(name, name + suffix)).join(', ')} |`;
}

function section({ title, entries, suffix = '' }) {
  return [`## ${title}`, ...entries.map((comment) => entry(comment.name + suffix, comment))];
}

function alphabetical(role) {
  const names = syncOperations().flatMap((operation) => (operation.role === role ? [operation.name] : []));
  return `${names
    .sort()
    .map((name) => link(name))
    .join(', ')}.`;
}

/** The reference, as Markdown: an index by task, one of stages and one of terminals, and then each doc comment. */
export function apiReference() {
  const groups = apiGroups();
  return [
    ['| Group | Functions |', '| --- | --- |', ...groups.map(indexRow)].join('\n'),
    '## Stages',
    'A stage gives a lazy sequence, and reads nothing until a terminal or a loop asks.',
    alphabetical('stage'),
    '## Terminals',
    'A terminal reads the sequence, and gives a result.',
    alphabetical('terminal'),
    ...groups.flatMap(section),
  ].join('\n\n');
}
