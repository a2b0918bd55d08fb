// What a program puts out: the values of its expressions, its console, and its errors.
import { isLazy, MOST_ITEMS, show } from './show.js';

const MOST_ENTRIES = 200;
const MOST_ERRORS = 20;

/** Reads one item more than is shown, to learn whether there are more. */
async function startOf(sequence) {
  const items = [];
  const isFullWith = (item) => items.push(item) > MOST_ITEMS;
  if (Symbol.iterator in sequence) {
    for (const item of sequence) if (isFullWith(item)) break;
  } else {
    for await (const item of sequence) if (isFullWith(item)) break;
  }
  return items;
}

/** Sends each entry as it comes, so that it is seen even if the program never ends. */
export class Output {
  #entries = 0;
  #errors = 0;

  constructor(send) {
    this.send = send;
  }

  #add(makeEntry) {
    this.#entries++;
    if (this.#entries <= MOST_ENTRIES) this.send(makeEntry());
    if (this.#entries === MOST_ENTRIES + 1)
      this.send({ kind: 'note', text: `Only the first ${MOST_ENTRIES} lines of output are shown.` });
  }

  log(values) {
    this.#add(() => ({ kind: 'log', ...show(values, { bareStrings: true }) }));
  }

  /** Errors have a limit of their own, since one that follows much output may be why the program stopped. */
  error(error, { line, lastLine }) {
    this.#errors++;
    if (this.#errors > MOST_ERRORS) return;
    const { text } = show([error]);
    this.send({ kind: 'error', line, lastLine, text: error instanceof Error ? text : `Thrown: ${text}` });
  }

  #value(value, line) {
    const hasLines = typeof value === 'string' && value.includes('\n');
    this.#add(() => ({ kind: 'value', line, ...show([value], { bareStrings: hasLines }) }));
  }

  /** Only the last value is awaited, or read if it is lazy. Doing so earlier would change what the program does next. */
  report(value, { line, isLast, isExpected }) {
    if (isLast) return this.#reportLast(value, { line, isExpected });
    if (value !== undefined || isExpected) this.#value(value, line);
  }

  async #reportLast(promised, { line, isExpected }) {
    const value = await promised;
    if (!isLazy(value)) return this.report(value, { line, isExpected: isExpected || this.#entries === 0 });
    const items = await startOf(value);
    const hasMore = items.length > MOST_ITEMS;
    this.#value(items.slice(0, MOST_ITEMS), line);
    this.send({
      kind: 'note',
      text: `This is a lazy sequence. The playground read ${hasMore ? 'only its first items' : 'it'} to show it.`,
    });
  }
}
