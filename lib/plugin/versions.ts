import { dirname, join } from 'node:path';
import { manifestIn } from '../node/peers.js';
import { VERSION } from '../version.generated.js';

/** Makes a check that a file would import the plugin's own version of the library. It reads each folder once. */
export function versionCheck(): (file: string) => void {
  const byFolder = new Map<string, string | undefined>();

  function installedFor(folder: string): string | undefined {
    if (byFolder.has(folder)) return byFolder.get(folder);
    const parent = dirname(folder);
    const manifest = manifestIn(join(folder, 'node_modules/seqfuse'));
    const version = manifest || parent === folder ? manifest?.version : installedFor(parent);
    byFolder.set(folder, version);
    return version;
  }

  return (file) => {
    // The bundler may find the library outside node_modules. Then only the output checks the version, as it loads.
    const installed = installedFor(dirname(file)) ?? VERSION;
    if (installed === VERSION) return;
    throw new Error(
      `seqfuse plugin ${VERSION}: ${file} imports seqfuse ${installed}; install one version, or exclude the file`,
    );
  };
}
