import { Buffer } from 'node:buffer';
import { Codec, FINISH, SYNC_FLUSH } from './codec.js';

/** Packs one batch of a file. `isLast` completes the file. */
export type Packer = (bytes: Buffer, isLast: boolean) => Buffer;

/** Makes one member of all batches, since some readers stop after the first member. */
export function filePacker(): Packer {
  const codec = new Codec('createGzip');
  return (bytes, isLast) => {
    const pieces: Buffer[] = [];
    codec.input = bytes;
    for (let hasMore = true; hasMore;) {
      codec.run(isLast ? FINISH : SYNC_FLUSH);
      hasMore = codec.isFull;
      pieces.push(Buffer.from(codec.takeOutput()));
    }
    if (isLast) codec.close();
    return Buffer.concat(pieces);
  };
}

/** Makes a member of each batch, so that a file which is appended to is whole after every write. */
export function appendingPacker({ isFileEmpty }: { isFileEmpty: boolean }): Packer {
  // An empty file is not valid gzip, so that gets a member even if there are no lines.
  let needsMember = isFileEmpty;
  return (bytes) => {
    if (bytes.length === 0 && !needsMember) return bytes;
    needsMember = false;
    return filePacker()(bytes, true);
  };
}
