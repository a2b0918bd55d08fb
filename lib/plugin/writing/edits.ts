// Replaces the text between the user's expressions with the brackets and commas of calls. The expressions stay put.
import type { ArrowFunctionExpression, Node } from 'oxc-parser';
import type { Argument, Hoisting } from '../reading/pipeline.js';
import type { Edit } from './output.js';
import { endOf, type Segment } from './segments.js';

/**
 * The arguments of one generated call or array, with its brackets. In a series of lists, each is nested as the first
 * item of the next.
 */
interface List extends Pick<Segment, 'slots'> {
  readonly open: string;
  /** Variables to add after the user's arguments. */
  readonly names?: readonly string[];
  readonly close: string;
}

const listOf = (segment: Segment): List => ({ ...segment, open: `${segment.name}(`, close: ')' });

function listEdits(lists: readonly List[], start: number, end: number): Edit[] {
  const edits: Edit[] = [];
  let text = lists.reduce((inner, { open }) => open + inner, '');
  let comma = '';
  for (const { slots, names = [], close } of lists) {
    for (const slot of slots) {
      const { reusedFrom } = slot;
      edits.push({ start, end: slot.start, text: `${text}${comma}${reusedFrom ? `${reusedFrom} ?? (` : ''}` });
      start = slot.end;
      text = reusedFrom ? ')' : '';
      comma = ', ';
    }
    text += `${names.length > 0 ? comma : ''}${names.join(', ')}${close}`;
    comma = ', ';
  }
  return [...edits, { start, end, text }];
}

/** Turns a pipeline into the calls of its segments. The last call gets `first` before its other arguments. */
export function callEdits(node: Node, segments: readonly Segment[], first?: string): Edit[] {
  const last = listOf(segments.at(-1)!);
  const open = first ? `${last.open}${first}, ` : last.open;
  return listEdits([...segments.slice(0, -1).map(listOf), { ...last, open }], node.start, node.end);
}

/**
 * Rewrites a `flatMap` callback that returns a pipeline. It then returns an array: that pipeline's arguments, followed
 * by the callback's own parameters that the hoisted arrows need.
 */
export function handoverEdits(callback: Argument, segments: readonly Segment[]): Edit[] {
  const { inner, hoisting } = callback;
  const array: List = { ...segments.at(-1)!, open: '[', names: hoisting?.captured, close: ']' };
  const lists = [...segments.slice(0, -1).map(listOf), array];
  if (!hoisting) return listEdits(lists, inner!.node.start, inner!.node.end);
  return [...listEdits(lists, inner!.node.start, endOf(callback)), ...parameterEdits(hoisting)];
}

/** Gives each hoisted arrow the parameters that it used to capture. */
function parameterEdits({ moved, captured }: Hoisting): Edit[] {
  const opening = `(${captured.map((name) => `${name}, `).join('')}`;
  return moved.flatMap(({ node }) => {
    if (node.type === 'Literal') return [];
    const { start, params } = node as ArrowFunctionExpression;
    const [first] = params;
    const hasNoBrackets = first?.type === 'Identifier' && first.start === start;
    return hasNoBrackets
      ? { start, end: first.end, text: `${opening}${first.name})` }
      : { start, end: start + 1, text: opening };
  });
}
