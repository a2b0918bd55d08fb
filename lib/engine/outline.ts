/** The method that Node, Bun and Deno call to show an object in a console. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

interface Named {
  readonly name: string;
  readonly input: Named | undefined;
}

/** How a pipeline shows in a console. It reads nothing. */
export function outline(label: string, last: Named): string {
  const names: string[] = [];
  for (let view: Named | undefined = last; view; view = view.input) names.push(view.name);
  return `${label}(${names.reverse().join(' → ')})`;
}
