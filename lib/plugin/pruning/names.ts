// Finds the names by which a module could reach a method.
import type { Class, Node } from 'oxc-parser';
import { languageOf } from '../languages.js';
import type { Peers } from '../peers.js';
import { visit } from '../visit.js';

export interface Names {
  /** The properties that the author's code reads, and its strings. */
  readonly own: ReadonlySet<string>;
  /** The names in the functions that the plugin has added. Those call a method only when their source is a `Seq`. */
  readonly inLoops: ReadonlySet<string>;
  readonly extendsSeq: boolean;
}

const ADDED_FUNCTION = /^_sf_+\d+_/;

/** Matches a one-word string or a key in JSON, also where a bundler has made a script or a string of that JSON. */
const WORD_IN_JSON = /(?<=["'])\w+(?=\\*["'])|\b\w+(?=:)/g;

/** A string counts if it is one name, or if it is JSON with names in it. */
function namesInString(text: string): string[] {
  return /^\s*[[{"]/.test(text) ? (text.match(WORD_IN_JSON) ?? []) : [text.trim()];
}

/** Undefined if the script does not parse. */
function namesInSyntax(code: string, id: string, peers: Peers): Names | undefined {
  const language = languageOf(id);
  const lang = language === 'ts' || language === 'tsx' ? language : 'jsx';
  const { program, errors } = peers['oxc-parser'].parseSync('module', code, { lang, sourceType: 'unambiguous' });
  if (errors.length > 0) return;

  const own = new Set<string>();
  const inLoops = new Set<string>();
  let extendsSeq = false;

  function noteClass({ superClass }: Class): void {
    if (superClass && /\bSeq\b/.test(code.slice(superClass.start, superClass.end))) extendsSeq = true;
  }

  for (const statement of program.body) {
    const isAdded = statement.type === 'FunctionDeclaration' && ADDED_FUNCTION.test(statement.id?.name ?? '');
    const names = isAdded ? inLoops : own;
    const addKey = (key: Node, isComputed: boolean) => {
      if (key.type === 'Identifier' && !isComputed) names.add(key.name);
    };
    const addString = (text: string) => namesInString(text).forEach((name) => names.add(name));

    visit(statement, peers, {
      MemberExpression: ({ property, computed }) => addKey(property, computed),
      ObjectPattern({ properties }) {
        for (const property of properties) if (property.type === 'Property') addKey(property.key, property.computed);
      },
      // A string may end up between brackets, as in `items[isRising ? 'min' : 'max']()`.
      Literal({ value }) {
        if (typeof value === 'string') addString(value);
      },
      TemplateElement: ({ value }) => addString(value.raw),
      ClassDeclaration: noteClass,
      ClassExpression: noteClass,
    });
  }
  return { own, inLoops, extendsSeq };
}

/** Takes every word for a name. This is the safe answer for a text that cannot be parsed. */
function everyWordOf(code: string): Names {
  return { own: new Set(code.match(/\w+/g)), inLoops: new Set(), extendsSeq: /\bextends\s+Seq\b/.test(code) };
}

export interface BundledModule {
  readonly id: string;
  /** Its text after fusing. */
  readonly code: string;
  /** True if `code` is JSON or plain text, and no script. */
  readonly isData?: boolean;
}

export function namesIn({ id, code, isData }: BundledModule, peers: Peers): Names {
  const ofData = (names: string[]) => ({ own: new Set(names), inLoops: new Set<string>(), extendsSeq: false });
  if (isData) return ofData(namesInString(code));
  if (/\.json5?$/.test(id)) return ofData(code.match(WORD_IN_JSON) ?? []);
  try {
    return namesInSyntax(code, id, peers) ?? everyWordOf(code);
  } catch (error) {
    // A syntax tree that the bundler can handle may still be deep enough to overflow the stack in `visit`.
    if ((error as Error).name !== 'RangeError') throw error;
    return everyWordOf(code);
  }
}
