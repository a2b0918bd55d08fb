// Turns the manual's links, which lead from file to file, into links between the site's pages.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { anchorOf } from '../../../tools/anchors.js';
import { headingsOf, replaceLinks } from './markdown.js';
import { PROJECT } from './paths.js';

const isExternal = (link) => /^[a-z]+:/.test(link);

export const isImage = (path) => /\.(svg|png|jpe?g|gif|webp)$/.test(path);

/** The file that a link leads to, relative to the project, and the anchor in it. */
function targetOf(link, { source }) {
  const [path, anchor] = link.split('#');
  return { file: path ? posix.join(posix.dirname(source), path) : source, anchor };
}

/** The files that exist and that a page links to. */
export function filesLinkedFrom(page) {
  const files = [];
  replaceLinks(page.text, (link) => files.push(targetOf(link, page).file));
  return files.filter((file) => existsSync(posix.join(PROJECT, file)));
}

/** The way from one page to a file among the pages. Being relative, it holds under any base path. */
export function relativeLink({ route }, path) {
  return `./${posix.relative(posix.dirname(`/${route}`), `/${path}`)}`;
}

/** Throws if a link leads to no file, or to no heading. */
export function withSiteLinks(page, pages) {
  return replaceLinks(page.text, (link) => {
    if (isExternal(link)) return link;
    const { file, anchor } = targetOf(link, page);
    if (isImage(file) && existsSync(posix.join(PROJECT, file))) return relativeLink(page, file);

    const hasAnchor = ({ text }) => !anchor || headingsOf(text).map(anchorOf).includes(anchor);
    const target = pages.find((candidate) => candidate.source === file && hasAnchor(candidate));
    if (!target) throw new Error(`Dead link in ${page.source}: ${link}`);
    return relativeLink(page, `${target.route}.md`) + (anchor ? `#${anchor}` : '');
  });
}
