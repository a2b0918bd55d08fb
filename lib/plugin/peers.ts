import { createRequire } from 'node:module';
import type * as Scopes from '@typescript-eslint/scope-manager';
import type * as Editor from 'magic-string';
import type * as Parser from 'oxc-parser';
import type * as Unplugin from 'unplugin';
import { ownFile } from '../node/peer.js';

/** The optional peer dependencies that the plugin is built on. */
export interface Peers {
  readonly unplugin: typeof Unplugin;
  readonly 'oxc-parser': typeof Parser;
  readonly '@typescript-eslint/scope-manager': typeof Scopes;
  readonly 'magic-string': typeof Editor;
}

const NAMES = ['unplugin', 'oxc-parser', '@typescript-eslint/scope-manager', 'magic-string'] as const;

/** By `require`, as a bundler's configuration cannot wait, and a failed `import` could not say what to install. */
export function loadPeers(): Peers {
  const require = createRequire(ownFile());
  const missing = NAMES.filter((name) => {
    try {
      return !require.resolve(name);
    } catch {
      return true;
    }
  });
  if (missing.length > 0) {
    throw new Error(`seqfuse plugin: some packages are missing; run npm install --save-dev ${missing.join(' ')}`);
  }
  try {
    return Object.fromEntries(NAMES.map((name) => [name, require(name)])) as unknown as Peers;
  } catch (cause) {
    if (Reflect.get(cause as Error, 'code') !== 'ERR_REQUIRE_ESM') throw cause;
    throw new Error('seqfuse plugin: it needs Node 20.19, 22.12 or later', { cause });
  }
}
