import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The report holds each size against its target. One over its budget fails the run, so that no growth goes unseen. */
const BUNDLES = [
  {
    name: 'pipe, filter, map, toArray',
    target: 6000,
    budget: 8800,
    code: "export { pipe, filter, map, toArray } from 'seqfuse';",
  },
  { name: 'seq with everything', target: 30_000, budget: 36_000, code: "export { seq } from 'seqfuse';" },
  { name: 'every export of the main entry', code: "export * from 'seqfuse';" },
];

/** The bytes that each import adds to an application, minified and gzipped. */
export function measureSizes() {
  return BUNDLES.map(({ code, ...bundle }) => {
    const stdin = { contents: code, resolveDir: import.meta.dirname };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    return { ...bundle, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
  });
}
