// The layout of a record, in which `sortedOnDisk` keeps one item:
//
//   size of the whole record (4 bytes), key, item (left out if it is its own key)
//
// Each value starts with one of the tags below. Numbers are little-endian. No record outlasts its traversal, so this
// layout can change in any release.

export const SIZE_BYTES = 4;

/** A tag, and a length in bytes. */
export const STRING_HEADER = 5;

/** A length in bytes, and a byte for each code unit. */
export const NARROW_STRING = 0;
/** A length in bytes, and two bytes for each code unit. UTF-8 would lose lone surrogates, and sort differently. */
export const WIDE_STRING = 1;
/** These are followed by 8 bytes. */
export const NUMBER = 2;
export const DATE = 3;
/** Its digits follow as a string. */
export const BIGINT = 4;
/** A 4-byte index into the table of shared values. */
export const SHARED = 5;
/** A 4-byte length, and the items. */
export const ARRAY = 6;
/** A 4-byte length, and properties. For an array that has holes, or named properties as a regex match does. */
export const UNEVEN_ARRAY = 7;
/** Properties, which are a 4-byte count and then each name and value. */
export const OBJECT = 8;
export const BARE_OBJECT = 9;

/** The tag of one of these is `CONSTANT` plus its index. */
export const CONSTANT = 10;
export const CONSTANTS: readonly unknown[] = [undefined, null, false, true];

export function dataViewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}
