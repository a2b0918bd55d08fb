// Writes the site's pages from the manual. A page has a `route`, its `text`, and the `source` file that it comes from.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { homePage } from './home.js';
import { filesLinkedFrom, isImage, withSiteLinks } from './links.js';
import { PAGES_FOLDER, PROJECT, read } from './paths.js';
import { playgroundPage } from './playground.js';
import { referencePages } from './reference.js';
import { startPage } from './start.js';
import { withTryLinks } from './try-links.js';

const pageOf = (source, route) => ({ source, route, text: read(source) });

/** Shows a script or another text file that the manual links to. */
function listingOf(source) {
  const text = `# ${source}\n\n\`\`\`${extname(source).slice(1)}\n${read(source)}\`\`\`\n`;
  return { source, route: `files/${source.replaceAll('.', '-')}`, text, frontmatter: { search: false } };
}

function markdownPages() {
  const special = [...referencePages(), playgroundPage()];
  const isPlain = (source) => source.endsWith('.md') && !special.some((page) => page.source === source);
  const plain = readdirSync(join(PROJECT, 'docs'))
    .map((name) => `docs/${name}`)
    .filter(isPlain);
  return [
    startPage(),
    pageOf('CONTRIBUTING.md', 'contributing'),
    ...plain.map((source) => pageOf(source, source.slice('docs/'.length, -'.md'.length))),
    ...special,
    homePage(),
  ];
}

/** Leaves an unchanged page alone, so that the dev server reloads only what has changed. */
function write(route, text) {
  const path = join(PAGES_FOLDER, `${route}.md`);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export function writePages() {
  const pages = markdownPages();
  for (const file of new Set(pages.flatMap(filesLinkedFrom))) {
    if (isImage(file)) cpSync(join(PROJECT, file), join(PAGES_FOLDER, file));
    else if (!pages.some(({ source }) => source === file)) pages.push(listingOf(file));
  }
  for (const page of pages) {
    const body = withTryLinks(withSiteLinks(page, pages), page);
    // JSON is valid YAML.
    write(page.route, `---\n${JSON.stringify(page.frontmatter ?? {})}\n---\n\n${body}`);
  }
}
