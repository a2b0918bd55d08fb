/**
 * Properties that the build shortens, to keep bundles small. None may be public, appear in a code fragment, be
 * read by another copy of the library, or be a name in the API of a runtime.
 */
export const INTERNAL_PROPERTIES = `
  holds stops startsLoop gathers ascends limit shortcut setup flush writeLoop open ask frontEnd origin depth
  closers onClose waiting child fail openInner cursor scope lastIterator byKind byText work loop forbidden
  partIds firstSeen intern spell slots slotFor hasZero seed grow integers arrays tuples spellings full setCapacity
  addKey moveIntegers byKey wanted hasKeyFunction keeps matched order otherKey unmatched report
  ending readMore record markDisposed reader result run id text items left right hot index code key
`.match(/\w+/g);
