// Gives each example that can run in a browser a link to the playground.
import * as asyncLibrary from '../../../dist/esm/async/index.js';
import { hashOf } from '../playground/address.js';
import { relativeLink } from './links.js';
import { codeBlocksOf, replaceCodeBlocks, replaceTables } from './markdown.js';

const BROWSER_ENTRY_POINTS = ['seqfuse', 'seqfuse/async'];
/** The manual calls lodash `_`, es-toolkit `es`, Remeda `R` and iter-tools `it`. */
const USES_OTHER_LIBRARY = /\b(_[.(]|(es|R|it)\.\w)/;
const USES_NODE = /\b(process|Buffer)\./;

const onlyCodeIn = (cell) => /^`([^`]+)`$/.exec(cell)?.[1];
const showsResult = (code) => /; \/\/ (=>|throws) /.test(code);
const importsOf = (code) => [...code.matchAll(/^import .* from '(.*)';$/gm)].map(([, name]) => name);

function runsInBrowser(code) {
  const canImport = importsOf(code).every((name) => BROWSER_ENTRY_POINTS.includes(name));
  return canImport && !USES_OTHER_LIBRARY.test(code) && !USES_NODE.test(code);
}

/** The playground knows the names of `seqfuse`. An example that takes those of `seqfuse/async` for granted needs an import. */
function withImport(code, { entryPoint }) {
  if (entryPoint !== 'seqfuse/async' || importsOf(code).length > 0) return code;
  const names = Object.keys(asyncLibrary).filter((name) => new RegExp(`(?<![\\w.])${name}[(.]`).test(code));
  return `import { ${names.join(', ')} } from 'seqfuse/async';\n\n${code}`;
}

const address = (code, page) => relativeLink(page, 'playground.html') + hashOf(code);

function withBlockLinks(text, page) {
  return replaceCodeBlocks(text, ({ block, language, code }) => {
    const program = withImport(code, page);
    if (language !== 'ts' || !runsInBrowser(program) || !showsResult(code)) return block;
    const link = `<a class="try" href="${address(program, page)}">Open in the playground</a>`;
    return `<div class="example">\n\n${block}\n\n${link}\n\n</div>`;
  });
}

/** In a table, a column headed "Gives" has the result of the code before it. Blocks that show no result set them up. */
function withRowLinks(text, page) {
  const setUp = codeBlocksOf(text).filter(({ language, code }) => language === 'ts' && !showsResult(code));
  const withLink = (cell, codeCell) => {
    const code = onlyCodeIn(codeCell);
    const result = onlyCodeIn(cell);
    if (!code || !result || !runsInBrowser(code)) return cell;
    const shown = result.endsWith('Error') ? `throws ${result}` : `=> ${result}`;
    const program = [...setUp.map((block) => block.code), `${code}; // ${shown}\n`].join('\n');
    return `${cell} <a class="try" href="${address(program, page)}" title="Open in the playground">Try</a>`;
  };
  return replaceTables(text, ({ header, rows }) => {
    if (!header.includes('Gives')) return;
    const linked = (row) => row.map((cell, at) => (header[at] === 'Gives' ? withLink(cell, row[at - 1]) : cell));
    return { header, rows: rows.map(linked) };
  });
}

export function withTryLinks(text, page) {
  if (page.entryPoint === 'seqfuse/node') return text;
  return withBlockLinks(withRowLinks(text, page), page);
}
