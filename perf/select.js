/** The workloads or scripts whose name, group or `group/name` matches any of the regular expressions, in any case. */
export function select(candidates, patterns) {
  const expressions = patterns.map((pattern) => RegExp(pattern, 'i'));
  const matches = (text) => expressions.some((expression) => expression.test(text));
  return candidates.filter(({ group, name }) => [name, group, `${group}/${name}`].some(matches));
}
