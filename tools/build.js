// Writes dist. docs/architecture.md says what is in it.
import { rmSync } from 'node:fs';
import { bundleLibrary, bundlePlugin } from './build/bundles.js';
import { writeDeclarations } from './build/declarations.js';

const LIBRARY = ['index', 'async/index', 'node/index'];
const PLUGIN = ['esbuild', 'rollup', 'vite', 'webpack', 'loader', 'register'].map((name) => `plugin/${name}`);

rmSync('dist', { recursive: true, force: true });
await bundleLibrary(LIBRARY, { isLean: false });
await bundleLibrary(LIBRARY, { isLean: true });
await bundlePlugin([...PLUGIN, 'plugin/thread-hooks']);
writeDeclarations([...LIBRARY, ...PLUGIN]);
