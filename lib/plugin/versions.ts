import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { VERSION } from '../version.generated.js';

/** Makes a check that a file would import the plugin's own version of the library. It reads each folder once. */
export function versionCheck(): (file: string) => void {
  const byFolder = new Map<string, string | undefined>();

  function installedFor(folder: string): string | undefined {
    if (byFolder.has(folder)) return byFolder.get(folder);
    let version: string | undefined;
    try {
      const manifest = readFileSync(join(folder, 'node_modules/seqfuse/package.json'), 'utf8');
      ({ version } = JSON.parse(manifest) as { version: string });
    } catch {
      // Where the bundler finds the library in some other way, the output's own check remains.
      if (dirname(folder) !== folder) version = installedFor(dirname(folder));
    }
    byFolder.set(folder, version);
    return version;
  }

  return (file) => {
    const installed = installedFor(dirname(file)) ?? VERSION;
    if (installed === VERSION) return;
    throw new Error(
      `seqfuse plugin ${VERSION}: ${file} imports seqfuse ${installed}; install one version, or exclude the file`,
    );
  };
}
