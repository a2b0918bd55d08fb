// Cuts text at its line ends, which may lie across two chunks.

/**
 * Takes the chunks of a text in order, and gives the pieces of each between its line ends. The first piece continues
 * the last piece of the chunk before.
 */
export type LineCutter = (chunk: string, isLast: boolean) => string[];

/** V8 copies a slice that is shorter than this. A longer one points into its parent, and keeps all of that alive. */
const SHORTEST_SHARED_SLICE = 13;

/** Takes a character of each copied line, so that V8 cannot optimise that read away. */
const lastRead = { code: 0 };

/** A part of `text` that does not keep the rest in memory. Reading from a concatenation makes V8 copy it. */
function copyOf(text: string, start: number, end: number): string {
  if (end - start < SHORTEST_SHARED_SLICE) return text.substring(start, end);
  const copy = text[start]! + text.substring(start + 1, end);
  lastRead.code = copy.charCodeAt(0);
  return copy;
}

/** As `text.split(lineEnd)`, with each piece a copy. One pass is faster than `split` and then copying. */
function piecesOf(text: string, lineEnd: string): string[] {
  const pieces = [];
  let start = 0;
  for (let end = text.indexOf(lineEnd); end >= 0; end = text.indexOf(lineEnd, start)) {
    pieces.push(copyOf(text, start, end));
    start = end + lineEnd.length;
  }
  pieces.push(copyOf(text, start, text.length));
  return pieces;
}

/** Cuts at LF, CRLF and CR. A line is given at its CR, without waiting to see whether an LF follows. */
function usualCutter(): LineCutter {
  let endedInCr = false;
  return (chunk) => {
    if (chunk === '') return [''];
    const text = endedInCr && chunk[0] === '\n' ? chunk.slice(1) : chunk;
    endedInCr = chunk.endsWith('\r');
    if (!text.includes('\r')) return piecesOf(text, '\n');
    return text.split(/\r\n?|\n/).map((line) => copyOf(line, 0, line.length));
  };
}

/** The longest ending of `piece` that the next chunk could complete to a line end. */
function unfinishedLineEnd(piece: string, lineEnd: string): string {
  let start = lineEnd.slice(0, Math.min(lineEnd.length - 1, piece.length));
  while (!piece.endsWith(start)) start = start.slice(0, -1);
  return start;
}

function exactCutter(lineEnd: string): LineCutter {
  let heldBack = '';
  return (chunk, isLast) => {
    const pieces = piecesOf(heldBack + chunk, lineEnd);
    const last = pieces.pop()!;
    heldBack = isLast ? '' : unfinishedLineEnd(last, lineEnd);
    pieces.push(last.slice(0, last.length - heldBack.length));
    return pieces;
  };
}

export function cutterFor(lineEnd: string | undefined): LineCutter {
  return lineEnd === undefined ? usualCutter() : exactCutter(lineEnd);
}
