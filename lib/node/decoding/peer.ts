import Module from 'node:module';
import { isOlder, ownFile, packageOf } from '../peers.js';

/** The `TextDecoder` of @exodus/bytes, an optional peer that follows the Encoding standard to the letter. */
type Peer = { readonly Decoder: typeof TextDecoder; readonly remedy?: never } | { readonly remedy: string };

const ENTRY = '@exodus/bytes/encoding.js';
const LEAST_VERSION = '1.16.0';

/**
 * Uses `require`, because `lines` cannot wait for an import. Bundlers do not follow this call, so a build needs no
 * peer.
 */
function load(): Peer {
  try {
    const require = Module.createRequire(ownFile());
    const version = packageOf('@exodus/bytes', require.resolve(ENTRY))?.version;
    if (isOlder(version, LEAST_VERSION))
      return { remedy: `update @exodus/bytes ${version} to ${LEAST_VERSION} or later` };
    const exported = require(ENTRY) as { TextDecoder: typeof TextDecoder };
    return { Decoder: exported.TextDecoder };
  } catch (error) {
    const install = 'install the package @exodus/bytes';
    if (Reflect.get(error as Error, 'code') === 'MODULE_NOT_FOUND') return { remedy: install };
    const [cause] = String(error).split('\n');
    return { remedy: `${install} and use Node 20.19, 22.12 or later (loading it failed with ${cause})` };
  }
}

let peer: Peer | undefined;

export function peerDecoder(): typeof TextDecoder | undefined {
  peer ??= load();
  return 'Decoder' in peer ? peer.Decoder : undefined;
}

/** What the user must do to get the peer, if it is not there. */
export function peerRemedy(): string | undefined {
  peer ??= load();
  return peer.remedy;
}
