import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { folder } from '../folders.js';

export const upTo = (length, make) => Array.from({ length }, (_, n) => make(n));

export const exportsOf = (text) => import(`data:text/javascript,${encodeURIComponent(text)}`);

/** Bundles `sources` as one module each, all exported, and gives the text and how long that took. */
export async function bundle(sources, plugins, options) {
  const path = mkdtempSync(`${folder('out')}/modules-`);
  try {
    sources.forEach((source, n) => writeFileSync(`${path}/${n}.js`, source));
    writeFileSync(`${path}/index.js`, upTo(sources.length, (n) => `export * from './${n}.js';\n`).join(''));
    const shared = { entryPoints: [`${path}/index.js`], bundle: true, format: 'esm', write: false, logLevel: 'silent' };
    const start = performance.now();
    const { outputFiles } = await build({ ...shared, ...options, plugins });
    return { text: outputFiles[0].text, seconds: (performance.now() - start) / 1000 };
  } finally {
    rmSync(path, { recursive: true });
  }
}
