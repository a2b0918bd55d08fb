// What other libraries call each operation, from the table in docs/coming-from.md.
import { codeSpansOf, sectionOf, tablesOf } from './markdown.js';
import { read } from './paths.js';

/**
 * Gives `{ name, library, otherName }` for each name that differs from ours. Where a cell has as many names as the
 * row's first, they match by position.
 */
export function otherNames() {
  const [{ header, rows }] = tablesOf(sectionOf(read('docs/coming-from.md'), 'Names'));
  const libraries = header.slice(1);
  return rows.flatMap((row) => {
    const [ours, ...theirs] = row.map(codeSpansOf);
    return ours.flatMap((name, position) =>
      theirs.flatMap((names, column) => {
        const matching = names.length === ours.length ? [names[position]] : names;
        const different = matching.filter((otherName) => otherName !== name);
        return different.map((otherName) => ({ name, library: libraries[column], otherName }));
      }),
    );
  });
}
