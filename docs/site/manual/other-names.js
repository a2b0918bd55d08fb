// What other libraries call each operation, from the section "Names" of docs/coming-from.md.
import { codeSpansOf, sectionOf, tablesOf } from './markdown.js';
import { read } from './paths.js';

const namesSection = () => sectionOf(read('docs/coming-from.md'), 'Names');

/** The names before the table, which mean the same in each library that has them. */
export function sharedNames() {
  const [beforeTable] = namesSection().split('\n|');
  return codeSpansOf(beforeTable);
}

/** Gives `{ name, library, otherName }` for each name in the table. A row is about one operation of ours. */
export function equivalents(section = namesSection()) {
  const [{ header, rows }] = tablesOf(section);
  const libraries = header.slice(1);
  return rows.flatMap((row) => {
    const [ours, ...theirs] = row.map(codeSpansOf);
    if (ours.length !== 1) throw new Error(`A row of the table of names must name one operation, not "${row[0]}"`);
    const [name] = ours;
    return libraries.flatMap((library, column) => theirs[column].map((otherName) => ({ name, library, otherName })));
  });
}

export function otherNames() {
  return equivalents().filter(({ name, otherName }) => otherName !== name);
}
