// Finds the names by which a script could reach a method.
import type { Node } from 'oxc-parser';
import { languageOf } from '../languages.js';
import type { Peers } from '../peers.js';
import { visit } from '../visit.js';
import { MAIN_ENTRY } from '../writing/output.js';

/** Undefined if the script does not parse. */
function namesInSyntax(code: string, id: string, peers: Peers): Set<string> | undefined {
  const language = languageOf(id);
  const lang = language === 'ts' || language === 'tsx' ? language : 'jsx';
  const { program, errors } = peers['oxc-parser'].parseSync('module', code, { lang, sourceType: 'unambiguous' });
  if (errors.length > 0) return;

  const names = new Set<string>();
  function addKey(key: Node, isComputed: boolean): void {
    if (key.type === 'Identifier' && !isComputed) names.add(key.name);
  }

  visit(program, peers, {
    MemberExpression: ({ property, computed }) => addKey(property, computed),
    ObjectPattern({ properties }) {
      for (const property of properties) if (property.type === 'Property') addKey(property.key, property.computed);
    },
    // A string may end up between brackets, as in `items[isRising ? 'min' : 'max']()`.
    Literal({ value }) {
      if (typeof value === 'string') names.add(value);
    },
    TemplateElement: ({ value }) => void names.add(value.raw),
    // A fused pipe that meets a `Seq` looks its operations up in the table of methods.
    ImportDeclaration({ source, specifiers }) {
      if (source.value !== MAIN_ENTRY) return;
      for (const specifier of specifiers) if (specifier.type === 'ImportSpecifier') addKey(specifier.imported, false);
    },
  });
  return names;
}

/** The properties that a script reads, and its strings. In a text that cannot be parsed, every word counts. */
export function namesIn(code: string, id: string, peers: Peers): Set<string> {
  const words = () => new Set(code.match(/\w+/g));
  try {
    return namesInSyntax(code, id, peers) ?? words();
  } catch (error) {
    // The tree is walked by recursion, and a bundler may take a deeper one than fits on this stack.
    if ((error as Error).name !== 'RangeError') throw error;
    return words();
  }
}
