import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const BUNDLES = [
  { name: 'pipe, filter, map, toArray', budget: 6000, code: "export { pipe, filter, map, toArray } from 'seqfuse';" },
  { name: 'seq with everything', budget: 30_000, code: "export { seq } from 'seqfuse';" },
  { name: 'every export of the main entry', code: "export * from 'seqfuse';" },
];

/** The bytes that each import adds to an application, minified and gzipped. */
export function measureSizes() {
  return BUNDLES.map(({ name, budget, code }) => {
    const stdin = { contents: code, resolveDir: import.meta.dirname };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    return { name, budget, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
  });
}
