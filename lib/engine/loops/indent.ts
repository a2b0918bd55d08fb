/** Lays generated code out for people, a statement to a line. */
export function indented(code: string): string {
  const lines: string[] = [];
  /** For each open bracket, whether it starts a block of statements. */
  const brackets: boolean[] = [];
  let line = '';

  function endLine(): void {
    // An object literal is laid out as a block is, so its semicolon comes after the line has ended.
    if (line.trim() === ';') lines.push(`${lines.pop()};`);
    else if (line.trim()) lines.push('  '.repeat(brackets.filter(Boolean).length) + line.trim());
    line = '';
  }

  for (const char of code.replace(/\s+/g, ' ')) {
    if (char === '}' && brackets.at(-1)) endLine();
    const closesBlock = ')]}'.includes(char) && brackets.pop();
    const opensBlock = char === '{' && brackets.at(-1) !== false;
    line += char;
    if (opensBlock || closesBlock || (char === ';' && brackets.at(-1) !== false)) endLine();
    if ('([{'.includes(char)) brackets.push(opensBlock);
  }
  endLine();
  return lines.join('\n');
}
