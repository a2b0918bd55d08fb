import { View } from '../../engine/model/view.js';

/** The code of a value that is plain data, and undefined for any other. Views are left out: loops have plans for them. */
export function literalOf(value: unknown): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  if (value instanceof View) return 'undefined';
  if (typeof value === 'function' || typeof value === 'symbol') return;
  if (typeof value !== 'object' || value === null) return String(value);

  const parts = Object.values(value).map(literalOf);
  if (parts.includes(undefined)) return;
  if (Array.isArray(value)) return `[${parts.join(', ')}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype || Reflect.ownKeys(value).length > parts.length) return;
  return `{ ${Object.keys(value)
    .map((key, place) => `${JSON.stringify(key)}: ${parts[place]}`)
    .join(', ')} }`;
}
