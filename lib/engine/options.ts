import { isIterable, refuse } from './checks.js';

/** Checks an options object, and refuses an option that is not among `known`. Undefined counts as no options. */
export function optionsOf<Key extends string>(
  name: string,
  options: unknown,
  known: readonly Key[],
  wanted = `only the option${known.length > 1 ? 's' : ''} ${known.join(', ')}`,
): { readonly [Option in Key]?: unknown } {
  if (options === undefined) return {};
  if (typeof options !== 'object' || !options || isIterable(options)) refuse(name, 'an options object', options);
  for (const key in options) if (!known.includes(key as Key)) refuse(name, wanted, key);
  return options;
}

/** An option that is true, false or left out. */
export function flag(name: string, key: string, value: unknown): boolean | undefined {
  return value === undefined || typeof value === 'boolean' ? value : refuse(name, `true or false for ${key}`, value);
}
