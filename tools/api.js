import { anchorOf } from './anchors.js';
import { apiGroups } from './api-groups.js';
import { definitionOf, descriptionOf, typesIn, typesReachedFrom } from './api-types.js';
import { syncOperations } from './doc-comments.js';

/** The twenty type parameters of these say less than their outline does. */
const OUTLINES = { pipe: ['pipe(source, ...steps)'], flow: ['flow(...steps)'] };

/** The words that have a meaning of their own here, and where the manual gives it. */
const TERMS = [
  [/indexed view/i, 'guide.md#indexed-views'],
  [/natural order/i, 'guide.md#equality-keys-and-order'],
  [/SameValueZero/, 'guide.md#equality-keys-and-order'],
  [/one-shot/i, 'guide.md#reuse'],
  [/endless/i, 'guide.md#limits'],
];

const link = (text, heading = text) => `[${text}](#${anchorOf(heading)})`;

/** The suffix keeps the anchor of the type `Flat` apart from that of the operation `flat`. */
const typeHeading = (type) => `${type.name.text} (type)`;

function typeLinks(types) {
  return types.length > 0 && `Types: ${types.map((type) => link(type.name.text, typeHeading(type))).join(', ')}.`;
}

function withTermLinks(text) {
  return TERMS.reduce((linked, [term, target]) => linked.replace(term, `[$&](${target})`), text);
}

/** The type parameter `Mix` only helps TypeScript to infer the items of a union, and tells a reader nothing. */
const MIX = /, Mix extends \w+<Mix, \w> = never| \| (\w+<Mix>|Mix\b)|, Mix(?=>)/g;

function oneLine({ typeParameters, parameters, type }) {
  const list = (nodes) => nodes.map((node) => node.getText()).join(', ');
  const text = `${typeParameters ? `<${list(typeParameters)}>` : ''}(${list(parameters)}): ${type.getText()}`;
  return text
    .replace('mustBeCalled?: never', '')
    .replace(/\s+/g, ' ')
    .replace(/([(<]) |,? ([)>])/g, '$1$2')
    .replace(MIX, '');
}

const callsOf = ({ name, signatures }) => OUTLINES[name] ?? signatures.map((signature) => name + oneLine(signature));

function typesShownIn(comment) {
  const words = callsOf(comment).join(' ').match(/\w+/g);
  return typesIn(comment.signatures).filter((type) => words.includes(type.name.text));
}

const noteOf = (note) => note.replace(/^@param (\S+)/, '`$1`:').replace(/^@throws (\S+)/, 'Throws a `$1`');

function entry(heading, comment) {
  const { description, notes, example, memory } = comment;
  const calls = callsOf(comment);
  const parts = [
    `### ${heading}`,
    calls.map((call) => `\`${call}\``).join('\\\n'),
    withTermLinks([description, ...notes.map(noteOf)].join('\n\n')),
    `\`\`\`ts\n${example}\n\`\`\``,
    memory && withTermLinks(`Holds in memory: ${memory}.`),
    typeLinks(typesShownIn(comment)),
  ];
  return parts.filter(Boolean).join('\n\n');
}

function typeEntry(type) {
  const parts = [
    `### ${typeHeading(type)}`,
    descriptionOf(type),
    `\`\`\`typescript\n${definitionOf(type)}\n\`\`\``,
    typeLinks(typesIn([type]).filter((named) => named !== type)),
  ];
  return parts.filter(Boolean).join('\n\n');
}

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

/** The reference, as Markdown: an index by task, one of stages and one of terminals, each doc comment, and the types. */
export function apiReference() {
  const groups = apiGroups();
  const types = groups.flatMap(({ entries }) => entries.flatMap(typesShownIn));
  return [
    ['| Group | Functions |', '| --- | --- |', ...groups.map(indexRow)].join('\n'),
    '## Stages',
    'A stage gives a lazy sequence, and reads nothing until a terminal or a loop asks.',
    alphabetical('stage'),
    '## Terminals',
    'A terminal reads the sequence, and gives a result.',
    alphabetical('terminal'),
    ...groups.flatMap(section),
    '## Types',
    'These are the types that the signatures name. TypeScript infers them, so you rarely write one.',
    ...typesReachedFrom(types).map(typeEntry),
  ].join('\n\n');
}
