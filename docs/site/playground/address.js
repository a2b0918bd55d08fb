// The address of the playground holds its code after the `#`, which a browser sends to no server.
const PREFIX = '#code=';

export function hashOf(code) {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  return PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export const hasCode = (hash) => hash.startsWith(PREFIX);

/** Throws if the hash is damaged. */
export function codeIn(hash) {
  const bytes = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
