import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { folder } from '../folders.js';

/** The options of esbuild that choose the lean build. */
export const LEAN = { conditions: ['seqfuse-lean'] };

export const upTo = (length, make) => Array.from({ length }, (_, n) => make(n));

export const gzippedSize = (text) => gzipSync(text, { level: 9 }).length;

export const exportsOf = (text) => import(`data:text/javascript,${encodeURIComponent(text)}`);

/** The minified bundle of `sources`, as one module each, all exported. `options` are esbuild's. */
export async function bundle(sources, options) {
  const path = mkdtempSync(`${folder('out')}/modules-`);
  try {
    sources.forEach((source, n) => writeFileSync(`${path}/${n}.js`, source));
    writeFileSync(`${path}/index.js`, upTo(sources.length, (n) => `export * from './${n}.js';\n`).join(''));
    const shared = { bundle: true, minify: true, conditions: [], format: 'esm', write: false, logLevel: 'silent' };
    const { outputFiles } = await build({ entryPoints: [`${path}/index.js`], ...shared, ...options });
    return outputFiles[0].text;
  } finally {
    rmSync(path, { recursive: true });
  }
}
