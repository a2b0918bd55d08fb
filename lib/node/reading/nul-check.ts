// UTF-16 without a byte-order mark can be valid UTF-8, and so can a tar archive. Only their NULs give them away.
import { Buffer } from 'node:buffer';
import { isTar, TAR_HEAD_LENGTH, TAR_PROBLEM } from './signatures.js';

export interface NulFault {
  /** Which of the lines has the NUL. */
  readonly index: number;
  /** How many of the lines can be given before the error. */
  readonly soundLines: number;
  readonly problem: string;
}

/** Longer than the run of three that UTF-32 has between its ASCII characters. */
const RUN_OF_NULS = '\0\0\0\0';

/** What UTF-16 makes of a first line, when it is read as UTF-8. Damage does not look like this. */
const STARTS_OF_UTF_16 = [
  // Wherever it spells ASCII, every other byte is a NUL.
  /^\n?[^\n]*?(?<!\0)\0[^\0]\0(?!\0)/,
  // Other scripts give bytes that do not decode, and then the line feed has a single NUL beside it.
  /^[^\n]*\ufffd[^\n]*(\n\0(?!\0)|(?<!\0)\0\n)/,
];

const HAS_NUL = 'has a NUL, as UTF-16 without a byte-order mark does, and binary data';
const NAME_ENCODING = "set the encoding option to 'utf-16le' or 'utf-16be', or to 'utf-8' if the NUL is meant";
const SET_LINE_END = "if NULs end the lines, pass { lineEnd: '\\0' }";
const READ_ON = 'pass { fatal: false } to read on';

function problemOf(line: string): string {
  return line.includes(RUN_OF_NULS)
    ? `has a NUL, in a run such as a crash or logrotate's copytruncate leaves; if the rest is text, ${READ_ON}`
    : `${HAS_NUL}; ${NAME_ENCODING}; ${SET_LINE_END}; if the file is damaged, ${READ_ON}`;
}

/** Looks for telling NULs in the text of one traversal, whose encoding nobody has named. */
export class NulCheck {
  /** The start of the text. */
  private head = '';
  private hasNul = false;

  /** With `allowsDamage`, only input that is of another format from its start is a fault. */
  constructor(private readonly allowsDamage: boolean) {}

  /**
   * `lines` are those that end in `text`, and then the unfinished one. `linesBefore` is the number of all earlier
   * lines, and `isLast` says that no more text will come.
   */
  find(text: string, lines: readonly string[], linesBefore: number, isLast: boolean): NulFault | undefined {
    const isInHead = this.head.length < TAR_HEAD_LENGTH;
    if (isInHead) this.head += text.slice(0, TAR_HEAD_LENGTH - this.head.length);
    this.hasNul ||= text.includes('\0');
    if (!this.hasNul) return;

    // Until the head is complete, or a line is, the error might name the wrong cause.
    const endsNoLine = lines.length === 1 && !isLast;
    if (endsNoLine && this.head.length < TAR_HEAD_LENGTH) return;
    if (isInHead && isTar(this.head)) return { index: 0, soundLines: 0, problem: TAR_PROBLEM };
    if (this.allowsDamage) return isInHead ? this.findUtf16Start() : undefined;
    // Looking into a long unfinished line at every chunk would take quadratic time.
    if (endsNoLine && linesBefore > 0) return;
    return findTellingNul(lines, linesBefore, isLast);
  }

  private findUtf16Start(): NulFault | undefined {
    if (!STARTS_OF_UTF_16.some((start) => start.test(this.head))) return;
    return { index: 0, soundLines: 0, problem: `${HAS_NUL}; ${NAME_ENCODING}; ${SET_LINE_END}` };
  }
}

/** UTF-16 has a NUL in the first line or beside a line end. Other NULs are ordinary text. */
function findTellingNul(lines: readonly string[], linesBefore: number, isLast: boolean): NulFault | undefined {
  const index = lines.findIndex((line, at) => {
    if (linesBefore + at === 0) return line.includes('\0');
    if (at < lines.length - 1) return line.startsWith('\0') || line.endsWith('\0');
    // The next chunk may show a few NULs to be a run. The second line cannot wait, as it may hold back the first.
    const mayBecomeRun = !isLast && linesBefore + at > 1 && RUN_OF_NULS.slice(1).startsWith(line);
    return line.startsWith('\0') && !mayBecomeRun;
  });
  if (index < 0) return;
  const line = lines[index]!;
  // In UTF-16LE the NUL after a line feed starts the next line. So a first line with an even number of bytes may be
  // UTF-16 too.
  const followsFirstLine = linesBefore === 0 && index === 1 && line.startsWith('\0') && !line.startsWith(RUN_OF_NULS);
  const mayStartEarlier = followsFirstLine && Buffer.byteLength(lines[0]!) % 2 === 0;
  return { index, soundLines: mayStartEarlier ? 0 : index, problem: problemOf(line) };
}
