import { View } from '../../engine/model/view.js';

/** True for a plain object, and for one of a class without methods, such as `Slice`. */
function hasOnlyFields(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return false;
  if (prototype === Object.prototype) return true;
  return Object.getPrototypeOf(prototype) === Object.prototype && Reflect.ownKeys(prototype).length === 1;
}

/**
 * A JavaScript literal for plain data, or undefined if the value has none. A view is written as `undefined`, since a
 * loop has the view's code built in and never reads the view itself.
 */
export function literalOf(value: unknown): string | undefined {
  // A `</script>` in a string would end the script of a Vue or Svelte file.
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('<', '\\u003c');
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  if (value instanceof View) return 'undefined';
  if (typeof value === 'function' || typeof value === 'symbol') return;
  if (typeof value !== 'object' || value === null) return String(value);

  const parts = Object.values(value).map(literalOf);
  if (parts.includes(undefined)) return;
  if (Array.isArray(value)) return `[${parts.join(', ')}]`;
  if (!hasOnlyFields(value) || Reflect.ownKeys(value).length > parts.length) return;
  return `{ ${Object.keys(value)
    .map((key, place) => `${literalOf(key)}: ${parts[place]}`)
    .join(', ')} }`;
}
