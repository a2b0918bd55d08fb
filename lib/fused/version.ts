import { errorOf } from '../engine/errors.js';
import { VERSION } from '../version.generated.js';

export function requireVersion(ofPlugin: string): void {
  if (ofPlugin !== VERSION) {
    throw errorOf(
      Error,
      `seqfuse ${VERSION} cannot run code from the plugin of ${ofPlugin}; build again with one version`,
    );
  }
}
