// Splits docs/api.md into an overview and a page for each group.
import { anchorOf } from '../../../tools/anchors.js';
import { sectionOf, sectionsOf, tableText, withoutLinks } from './markdown.js';
import { otherNames } from './other-names.js';
import { read } from './paths.js';

const SOURCE = 'docs/api.md';
const TYPES = 'Types';

/** A reader who comes from the search has not seen the overview. */
const HOW_TO_CALL =
  'Import these from `seqfuse`. Each [stage](#stages) and [terminal](#terminals) is also a method of `Seq`, ' +
  'and each source a static method.';

/** The second-level sections of the reference. An index has no `entries`. */
function sections() {
  return sectionsOf(read(SOURCE), 2).sections.map(({ title, body }) => ({
    title,
    body,
    entries: sectionsOf(body, 3).sections,
    route: `api/${anchorOf(title.replace('/', '-'))}`,
  }));
}

/** The groups of functions. */
export function referenceGroups() {
  return sections().filter(({ title, entries }) => entries.length > 0 && title !== TYPES);
}

/** An entry opens with its signatures, and then has its description. */
function partsOf({ body }) {
  const [signatures, ...rest] = body.trim().split('\n\n');
  return { signatures: signatures.replace(/`|\\$/gm, ''), rest: rest.join('\n\n') };
}

export function summaryOf(entry) {
  const [paragraph] = partsOf(entry).rest.split('\n\n');
  return withoutLinks(paragraph)
    .replaceAll('\n', ' ')
    .split(/(?<=\.) (?=[A-Z`])/)[0];
}

function elsewhere(names) {
  const namesIn = (library) => names.flatMap((name) => (name.library === library ? [`\`${name.otherName}\``] : []));
  const libraries = [...new Set(names.map(({ library }) => library))];
  return libraries.map((library) => `${namesIn(library).join(', ')} in ${library}`).join('; ');
}

function entryText(entry, names) {
  const { signatures, rest } = partsOf(entry);
  const parts = [
    `## ${entry.title}`,
    `<div class="signature">\n\n\`\`\`typescript\n${signatures}\n\`\`\`\n\n</div>`,
    rest,
  ];
  if (names.length > 0) parts.push(`[Elsewhere](coming-from.md#names): ${elsewhere(names)}.`);
  return parts.join('\n\n');
}

function groupPage({ title, route, entries }, allNames) {
  const namesOf = (entry) => allNames.filter(({ name }) => name === entry.title);
  const isMainEntry = !title.startsWith('seqfuse/');
  const intro = isMainEntry ? HOW_TO_CALL : `Import these from \`${title}\`.`;
  const searchTerms = (entry) => [entry.title, [...new Set(namesOf(entry).map(({ otherName }) => otherName))]];
  return {
    source: SOURCE,
    route,
    entryPoint: isMainEntry ? 'seqfuse' : title,
    frontmatter: { otherNames: Object.fromEntries(entries.map(searchTerms)) },
    text: [`# ${title}`, intro, ...entries.map((entry) => entryText(entry, namesOf(entry)))].join('\n\n'),
  };
}

function typesPage() {
  const { route, body } = sections().find(({ title }) => title === TYPES);
  return { source: SOURCE, route, text: `# ${TYPES}\n${body.replace(/^### /gm, '## ')}` };
}

/** Each row carries its operation's anchor, so that the address `api.html#take` works as `api.md#take` does. */
function overviewSection({ title, entries }) {
  const row = (entry) => {
    const anchor = anchorOf(entry.title);
    return [`<span id="${anchor}"></span>[${entry.title}](#${anchor})`, summaryOf(entry).replaceAll('|', '\\|')];
  };
  return `## ${title}\n\n${tableText({ header: ['Function', 'Description'], rows: entries.map(row) })}`;
}

function overviewPage() {
  const [intro] = read(SOURCE).split('<!--');
  const indexes = sections().filter(({ entries }) => entries.length === 0);
  return {
    source: SOURCE,
    route: 'api',
    frontmatter: { search: false, pageClass: 'api-overview' },
    text: [
      intro,
      ...referenceGroups().map(overviewSection),
      ...indexes.map(({ title, body }) => `## ${title}\n${body}`),
    ].join('\n'),
  };
}

/** The overview comes first, since a link with no anchor leads to the first page made from its file. */
export function referencePages() {
  const names = otherNames();
  return [overviewPage(), ...referenceGroups().map((group) => groupPage(group, names)), typesPage()];
}

export function terminalNames() {
  return sectionOf(read(SOURCE), 'Terminals').match(/(?<=\[)\w+(?=\])/g);
}
