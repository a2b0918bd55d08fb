// Shows a pipeline's generated loop.
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { element, note } from './element.js';

/** An element for each line. */
function highlightedLines(code) {
  const lines = [];
  const startLine = () => lines.push(element('div', {}));
  const addToken = (text, className) => lines.at(-1).append(element('span', { className }, text));
  startLine();
  highlightCode(code, javascriptLanguage.parser.parse(code), classHighlighter, addToken, startLine);
  return lines;
}

/** The lines before the first block only declare variables and fetch arguments, so they are folded away. */
function listing(loop) {
  const [signature, ...body] = highlightedLines(loop);
  const firstBlock = body.findIndex((line) => line.textContent.endsWith('{'));
  const setUp = body.splice(0, Math.max(firstBlock, 0));
  const folded = element('details', {}, element('summary', {}, `${setUp.length} lines of set-up`), ...setUp);
  return element('div', { className: 'listing', tabIndex: 0 }, signature, setUp.length > 0 && folded, ...body);
}

export function loopView({ loop, isSynchronous }) {
  if (!isSynchronous) return [note('An async pipeline has no generated loop.')];
  if (!loop?.text) return [note('This pipeline runs without a generated loop.')];
  const ending = loop.isStandIn ? ' It is shown as toArray would run it.' : '';
  return [
    listing(loop.text),
    note(`The library writes this loop once the pipeline has enough work to repay it.${ending}`),
  ];
}
