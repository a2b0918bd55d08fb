// The little that the site needs to know about the structure of a Markdown page.
const CODE_BLOCK = /^```(\w*)\n([^]*?)^```$/gm;
const CODE_OR_LINK = /^```[^]*?^```$|`[^`\n]*`|(?<=\]\()([^)\s]+)(?=\))/gm;
const TABLE = /(^\|.*\n)+/gm;

export function codeBlocksOf(text) {
  return [...text.matchAll(CODE_BLOCK)].map(([, language, code]) => ({ language, code }));
}

export function replaceCodeBlocks(text, replace) {
  return text.replace(CODE_BLOCK, (block, language, code) => replace({ block, language, code }));
}

/** Replaces the target of each link and image that is not inside code. */
export function replaceLinks(text, replace) {
  return text.replace(CODE_OR_LINK, (match, target) => (target ? replace(target) : match));
}

export function withoutLinks(text) {
  return text.replace(/\[([^[\]]+)\]\([^)\s]+\)/g, '$1');
}

export function headingsOf(text) {
  return text.replace(CODE_BLOCK, '').match(/(?<=^#+ ).*/gm) ?? [];
}

/** Splits a text at its headings of one level. `intro` is what comes before the first. */
export function sectionsOf(text, level) {
  const [intro, ...sections] = text.split(new RegExp(`^#{${level}} `, 'm'));
  const titled = (section) => {
    const [title, ...lines] = section.split('\n');
    return { title, body: lines.join('\n') };
  };
  return { intro, sections: sections.map(titled) };
}

/** The text under a second-level heading. */
export function sectionOf(text, title) {
  const section = sectionsOf(text, 2).sections.find((found) => found.title === title);
  if (!section) throw new Error(`The site needs the section "${title}" of "${headingsOf(text)[0]}"`);
  return section.body;
}

function parseTable(table) {
  const cellsOf = (row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [header, , ...rows] = table.trim().split('\n').map(cellsOf);
  return { header, rows };
}

export function tablesOf(text) {
  return (text.match(TABLE) ?? []).map(parseTable);
}

export function tableText({ header, rows }) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

/** Keeps a table as it is where `replace` returns nothing. */
export function replaceTables(text, replace) {
  return text.replace(TABLE, (table) => {
    const replacement = replace(parseTable(table));
    return replacement ? tableText(replacement) : table;
  });
}

export function codeSpansOf(text) {
  return text.match(/`[^`]+`/g)?.map((span) => span.slice(1, -1)) ?? [];
}
