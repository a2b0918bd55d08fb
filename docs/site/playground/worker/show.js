// Writes any value as text of a limited length. It calls no getter, and reads no lazy sequence.
const LINE_WIDTH = 64;

/** `values` limits the values written in all, `items` those of one container, and `characters` those of one string. */
const IN_FULL = { values: 2000, items: 100, depth: 8, characters: 5000, width: LINE_WIDTH };
const IN_BRIEF = { values: 16, items: 6, depth: 3, characters: 40, width: Infinity };

export const MOST_ITEMS = IN_FULL.items;

const tagOf = (value) => Object.prototype.toString.call(value).slice('[object '.length, -1);
const counted = (count) => count.toLocaleString('en');

export function isLazy(value) {
  if (typeof value !== 'object' || value === null) return false;
  const isContainer = Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Map || value instanceof Set;
  return !isContainer && (Symbol.iterator in value || Symbol.asyncIterator in value);
}

class Printer {
  isShortened = false;
  #ancestors = [];

  constructor(limits) {
    this.limits = limits;
    this.valuesLeft = limits.values;
  }

  print(value) {
    this.valuesLeft--;
    if (typeof value === 'string')
      return `'${JSON.stringify(this.cut(value)).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
    if (typeof value === 'bigint') return `${this.cut(String(value))}n`;
    if (typeof value === 'function') return `[function ${this.cut(String(value.name)) || '(anonymous)'}]`;
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : this.cut(String(value));
    if (this.#ancestors.includes(value)) return '[circular]';
    if (this.#ancestors.length === this.limits.depth) return this.#leftOut('…');
    this.#ancestors.push(value);
    const text = this.#object(value);
    this.#ancestors.pop();
    return text;
  }

  cut(text) {
    const { characters } = this.limits;
    return text.length > characters ? text.slice(0, characters) + this.#leftOut('…') : text;
  }

  #leftOut(mark) {
    this.isShortened = true;
    return mark;
  }

  #object(value) {
    const item = (each) => this.print(each);
    const entry = ([key, each]) => `${this.print(key)} => ${this.print(each)}`;
    if (Array.isArray(value)) return this.#list('[', value, value.length, item, ']');
    if (value instanceof Set) return this.#list(`Set(${value.size}) { `, value, value.size, item, ' }');
    if (value instanceof Map) return this.#list(`Map(${value.size}) { `, value, value.size, entry, ' }');
    if (ArrayBuffer.isView(value) && 'length' in value)
      return this.#list(`${tagOf(value)} [`, value, value.length, item, ']');
    if (value instanceof Error) return this.cut(`${value.name}: ${value.message}`);
    if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
    if (value instanceof RegExp) return this.cut(String(value));
    if (value instanceof Promise) return '[Promise]';
    if (isLazy(value)) return `[${tagOf(value)}, not read]`;
    return this.#record(value);
  }

  #record(value) {
    const property = (key) => {
      const descriptor = Object.getOwnPropertyDescriptor(value, key);
      const name = /^[\w$]+$/.test(key) ? this.cut(key) : this.print(key);
      return `${name}: ${'value' in descriptor ? this.print(descriptor.value) : '[getter]'}`;
    };
    const className = Object.getPrototypeOf(value)?.constructor?.name;
    const prefix = className && className !== 'Object' ? `${className} ` : '';
    const keys = Object.keys(value);
    return this.#list(`${prefix}{ `, keys, keys.length, property, ' }');
  }

  #list(opening, items, size, printItem, closing) {
    const parts = [];
    for (const item of items) {
      if (parts.length === this.limits.items || this.valuesLeft <= 0) break;
      parts.push(printItem(item));
    }
    if (parts.length < size) parts.push(this.#leftOut(`… ${counted(size - parts.length)} more`));
    if (parts.length === 0) return opening.trimEnd() + closing.trimStart();

    const oneLine = opening + parts.join(', ') + closing;
    if (oneLine.length <= this.limits.width) return oneLine;
    const lines = parts.every((part) => part.length <= 16) ? packed(parts) : parts;
    return `${opening.trimEnd()}\n${lines.join(',\n').replace(/^/gm, '  ')}\n${closing.trimStart()}`;
  }
}

/** Puts as many parts on each line as fit. */
function packed(parts) {
  const lines = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)}, ${part}`;
    if (lines.length > 0 && longer.length <= LINE_WIDTH - 4) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines;
}

const MOST_CHARACTERS = 20_000;

/** Writes values side by side. With `bareStrings`, a string among them has no quotes, as in a console. */
export function show(values, { bareStrings = false } = {}) {
  const printer = new Printer(IN_FULL);
  const print = (value) => (bareStrings && typeof value === 'string' ? printer.cut(value) : printer.print(value));
  const text = values.slice(0, IN_FULL.items).map(print).join(' ');
  return { text: text.slice(0, MOST_CHARACTERS), isShortened: printer.isShortened || text.length > MOST_CHARACTERS };
}

export function showBriefly(value) {
  return new Printer(IN_BRIEF).print(value);
}
