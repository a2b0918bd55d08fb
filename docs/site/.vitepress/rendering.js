// How the manual's code and tables become HTML that can be read at any width.

/** About how many characters fit across a phone, and across the text column while the outline stands beside it. */
const PHONE_WIDTH = 38;
const COLUMN_WIDTH = 76;

/** On a phone, a cell with more characters than this gets a line to itself. */
const SHORT_CELL = 24;

/** A line may break after the bracket that opens a call's arguments, and before the next call of a chain. */
const BREAK_IN_CODE = /(?<=(?<![( ])\()(?!\))|(?<=[)\]])(?=\.)/g;

/** It may also break after the `<` that opens a type's arguments, which the highlighter writes like this. */
const OPENING_ANGLE = /&#x3C;(?![ =])/g;

/** Without these a chain is one long word, which either runs off the screen or breaks inside a name. */
function withBreaks(html) {
  const tagOrText = /(<[^>]*>)|([^<]+)/g;
  const breakable = (text) => text.replace(BREAK_IN_CODE, '<wbr>').replace(OPENING_ANGLE, '$&<wbr>');
  return html.replace(tagOrText, (_, tag, text) => tag ?? breakable(text));
}

function renderCode({ renderer: { rules } }) {
  const { code_inline: inline, fence } = rules;
  // Without `v-pre`, Vue would take `{{` for a template.
  rules.code_inline = (...args) => withBreaks(inline(...args)).replace('<code', '<code v-pre');
  rules.fence = (...args) => withBreaks(fence(...args));
}

/** Gives each table's opening token, and its rows as lists of `{ open, content }`, the tokens of a cell. */
function tablesIn(tokens) {
  const tables = [];
  tokens.forEach((token, index) => {
    if (token.type === 'table_open') tables.push({ open: token, rows: [] });
    if (token.type === 'tr_open') tables.at(-1).rows.push([]);
    if (token.type === 'th_open' || token.type === 'td_open') {
      const row = tables.at(-1).rows.at(-1);
      row.push({ open: token, content: tokens[index + 1] });
    }
  });
  return tables;
}

function textOf({ content }) {
  const visible = content.children.filter(({ type }) => type === 'text' || type === 'code_inline');
  return visible.map((token) => token.content).join('');
}

/** How many characters wide a table is when its cells wrap as much as they can. */
function leastWidthOf(rows) {
  const padding = 4;
  const wordsOf = (cell) => textOf(cell).replace(BREAK_IN_CODE, ' ').split(' ');
  const widthOf = (column) => Math.max(...rows.flatMap((row) => wordsOf(row[column])).map((word) => word.length));
  return rows[0].reduce((total, _, column) => total + widthOf(column) + padding, 0);
}

/** Marks the tables that need more room, for site.css. A phone shows a cell under the label of its column. */
function markWideTables({ tokens }) {
  for (const { open, rows } of tablesIn(tokens)) {
    const width = leastWidthOf(rows);
    if (width <= PHONE_WIDTH) continue;
    open.attrSet('class', width > COLUMN_WIDTH ? 'wider-than-phone wider-than-column' : 'wider-than-phone');
    const [header, ...body] = rows;
    header.forEach((heading, column) => {
      const cells = body.map((row) => row[column]);
      const isLong = cells.some((cell) => textOf(cell).length > SHORT_CELL);
      for (const cell of cells) {
        cell.open.attrSet('data-label', textOf(heading));
        if (isLong) cell.open.attrSet('class', 'long');
      }
    });
  }
}

export function renderForAnyWidth(markdown) {
  renderCode(markdown);
  markdown.core.ruler.push('wide-tables', markWideTables);
  // VitePress's own rule drops the table's attributes.
  markdown.renderer.rules.table_open = (tokens, index, options, env, renderer) =>
    `<table tabindex="0"${renderer.renderAttrs(tokens[index])}>\n`;
}

/** An example's result is a comment, and both themes make comments faint. */
export const readableComments = {
  preprocess(code, options) {
    options.colorReplacements = { 'github-light': { '#6a737d': '#505963' }, 'github-dark': { '#6a737d': '#b1bac4' } };
  },
};
