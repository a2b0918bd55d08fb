// The address of the playground holds its code after the `#`, which a browser sends to no server.
const PREFIX = '#code=';

/**
 * The code is in base64, after its length in bytes: `#code=_5_MSArIDE`. The length shows whether a link was cut short.
 * Older links have none, and cannot be mistaken for these, since no UTF-8 text starts with `_` in base64.
 */
const LENGTH = /^_(\d+)_/;

export function hashOf(code) {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  const base64 = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${PREFIX}_${bytes.length}_${base64}`;
}

/** Also true of a link that is cut off inside the prefix. */
export const hasCode = (hash) => hash.startsWith(PREFIX) || (hash.length > 1 && PREFIX.startsWith(hash));

export const statesItsLength = (hash) => LENGTH.test(hash.slice(PREFIX.length));

/** Throws if the hash is damaged or cut short. */
export function codeIn(hash) {
  const text = hash.slice(PREFIX.length);
  const length = LENGTH.exec(text)?.[1];
  const bytes = atob(text.replace(LENGTH, '').replaceAll('-', '+').replaceAll('_', '/'));
  const isCutShort = length === undefined ? text === '' : bytes.length !== Number(length);
  if (isCutShort) throw new RangeError('The link is cut short');
  return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
