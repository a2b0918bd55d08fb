import type { Kind } from './kind.js';
import { viewOf } from './source.js';
import { View } from './view.js';

/** The argument of a stage that reads other sequences beside its input. */
export interface WithOthers {
  readonly others: readonly View[];
}

export function viewsOf(sources: readonly unknown[], name: string): View[] {
  return sources.map((source) => viewOf(source, name));
}

export function inputsOf({ input, arg }: View<WithOthers>): View[] {
  return [input, ...arg.others];
}

/** Which of its inputs must be endless for a stage to be. */
export type EndlessWhen = 'first' | 'some' | 'every';

export function combine<Arg extends WithOthers>(
  kind: Kind<Arg>,
  name: string,
  input: View,
  arg: Arg,
  endlessWhen: EndlessWhen,
): View {
  const view = new View(kind, name, input, undefined, arg);
  view.endless = input.endless?.() ? input.endless : undefined;
  for (const other of arg.others) {
    view.depth = Math.max(view.depth, other.depth + 1);
    view.indexed &&= other.indexed;
    if (other.endless?.()) view.endless ??= endlessWhen === 'some' ? other.endless : undefined;
    else if (endlessWhen === 'every') view.endless = undefined;
  }
  return view;
}
