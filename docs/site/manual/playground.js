// The playground's page, and what its editor and its worker need to know from the manual.
import { readmeExample } from './home.js';
import { codeBlocksOf, sectionOf, sectionsOf } from './markdown.js';
import { read } from './paths.js';
import { referenceGroups, summaryOf } from './reference.js';

const SOURCE = 'docs/playground.md';

function examples() {
  const { sections } = sectionsOf(sectionOf(read(SOURCE), 'Examples'), 3);
  return [
    { title: 'Totals by city', code: readmeExample() },
    ...sections.map(({ title, body }) => ({ title, code: codeBlocksOf(body)[0].code })),
  ];
}

function completions() {
  const entries = referenceGroups().flatMap((group) => (group.title.startsWith('seqfuse/') ? [] : group.entries));
  return entries.map((entry) => ({ label: entry.title, info: summaryOf(entry).replaceAll('`', '') }));
}

/** The playground itself takes the place of the page's introduction and of its examples. */
export function playgroundPage() {
  const notes = sectionsOf(read(SOURCE), 2).sections.filter(({ title }) => title !== 'Examples');
  return {
    source: SOURCE,
    route: 'playground',
    frontmatter: { layout: 'page', sidebar: false, examples: examples(), completions: completions() },
    text: [
      '<div class="playground-page vp-doc">',
      '# Playground',
      '<Playground />',
      '<div class="playground-notes">',
      ...notes.map(({ title, body }) => `## ${title}\n${body}`),
      '</div>',
      '</div>',
    ].join('\n\n'),
  };
}
