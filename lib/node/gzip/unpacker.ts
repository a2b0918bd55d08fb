import { Buffer } from 'node:buffer';
import { BLOCK, Codec, FINISH } from './codec.js';

/** zlib's messages for input that ends within a member, and for a member that does not start as gzip does. */
const CUT_SHORT = 'unexpected end of file';
const NO_MEMBER = 'incorrect header check';

const SECOND_BYTE_OF_MEMBER = 0x8b;

/** Unpacks any number of gzip members, in pieces of a fixed size however far they expand. */
export class Unpacker {
  private readonly codec = new Codec('createGunzip');

  /** True if every member was whole, and something else follows them. */
  get hasTrailingBytes(): boolean {
    return this.codec.problem === NO_MEMBER;
  }

  /** What is wrong with the data after the pieces given so far, if anything. */
  get problem(): string | undefined {
    const { problem } = this.codec;
    if (problem === undefined) return;
    if (problem === CUT_SHORT) return 'is cut short: the gzip data ends too early';
    const cause = this.hasTrailingBytes ? 'trailing bytes follow the last member, whose lines are all read' : problem;
    return `is in damaged gzip data (${cause})`;
  }

  /** Each piece is overwritten by the next. */
  *piecesOf(chunk: Buffer): Generator<Buffer> {
    const { codec } = this;
    codec.input = chunk;
    while (!codec.problem) {
      // A call that fails loses its output. Stopping at each block limits that loss to the damaged block. One call may
      // do nothing but finish a block, so zlib is stuck only after two.
      const isStuck = !codec.run(BLOCK) && !codec.problem && !codec.run(BLOCK);
      if (codec.isFull) yield codec.takeOutput();
      if (isStuck && !this.skipPadding()) break;
    }
    yield codec.takeOutput();
  }

  /** Called at the end of the input. Sets `problem` if the last member is not whole. */
  end(): void {
    const { codec } = this;
    if (codec.problem) return;
    codec.run(FINISH);
    if (codec.problem === CUT_SHORT && this.endsInStrayByte()) codec.problem = NO_MEMBER;
  }

  close(): void {
    this.codec.close();
  }

  /**
   * zlib needs two bytes to tell whether a member starts, so it takes one trailing byte, such as a line feed, for a
   * member that is cut short. A second byte makes it decide.
   */
  private endsInStrayByte(): boolean {
    const { codec } = this;
    codec.input = Buffer.of(SECOND_BYTE_OF_MEMBER);
    codec.run(BLOCK);
    const isStray = codec.problem === NO_MEMBER;
    codec.problem = CUT_SHORT;
    return isStray;
  }

  /** Tools such as tar may pad a member with zeros, at which zlib stops. True if there is more after them. */
  private skipPadding(): boolean {
    const { codec } = this;
    const next = codec.input.findIndex((byte) => byte !== 0);
    codec.input = codec.input.subarray(next > 0 ? next : codec.input.length);
    return next > 0;
  }
}
