// Replaces the text between the user's expressions with the brackets and commas of calls.
import type { ArrowFunctionExpression } from 'oxc-parser';
import type { Lifting, Pipeline, Slot } from '../reading/pipeline.js';
import type { Edit } from './output.js';

/** Some slots between brackets. The list before it, if any, is its first item. */
export interface List {
  readonly open: string;
  readonly slots: readonly Slot[];
  /** Items after the slots. */
  readonly names?: readonly string[];
  readonly close: string;
}

/** An arrow ends early where slots were lifted out of it. One character is left, which becomes the comma. */
const endOf = ({ node, lifting }: Slot) => (lifting ? lifting.slots[0]!.node.start - 1 : node.end);

/** `expander` is the callback that returns the pipeline, if there is one. */
export function listEdits({ node }: Pipeline, lists: readonly List[], expander?: Slot): Edit[] {
  const edits: Edit[] = [];
  let start = node.start;
  let text = lists.reduce((inner, { open }) => open + inner, '');
  let comma = '';
  for (const { slots, names = [], close } of lists) {
    for (const slot of slots) {
      edits.push({ start, end: slot.node.start, text: text + comma });
      [start, text, comma] = [endOf(slot), '', ', '];
    }
    text += `${names.length > 0 ? comma : ''}${names.join(', ')}${close}`;
    comma = ', ';
  }
  return [...edits, { start, end: expander?.lifting ? endOf(expander) : node.end, text }];
}

/** Gives each lifted arrow the parameters that it used to capture. */
export function parameterEdits({ slots, captured }: Lifting): Edit[] {
  const opening = `(${captured.map((name) => `${name}, `).join('')}`;
  return slots.flatMap(({ node }) => {
    if (node.type === 'Literal') return [];
    const { start, params: [first] } = node as ArrowFunctionExpression; // prettier-ignore
    const isBare = first?.type === 'Identifier' && first.start === start;
    return isBare
      ? { start, end: first.end, text: `${opening}${first.name})` }
      : { start, end: start + 1, text: opening };
  });
}
