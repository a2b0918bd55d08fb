import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type * as Scopes from '@typescript-eslint/scope-manager';
import type * as Editor from 'magic-string';
import type * as Parser from 'oxc-parser';
import type * as Unplugin from 'unplugin';
import { isOlder, ownFile, packageOf } from '../node/peers.js';

/** The optional peer dependencies that the plugin is built on. */
export interface Peers {
  readonly unplugin: typeof Unplugin;
  readonly 'oxc-parser': typeof Parser;
  readonly '@typescript-eslint/scope-manager': typeof Scopes;
  readonly 'magic-string': typeof Editor;
}

const LEAST_VERSIONS: Record<keyof Peers, string> = {
  unplugin: '3.8.0',
  'oxc-parser': '0.163.0',
  '@typescript-eslint/scope-manager': '8.0.0',
  'magic-string': '0.30.0',
};
const NAMES = Object.keys(LEAST_VERSIONS) as (keyof Peers)[];

function checkInstalled(require: NodeJS.Require): void {
  const [problems, wanted]: [string[], string[]] = [[], []];
  for (const name of NAMES) {
    try {
      const version = packageOf(name, require.resolve(name))?.version;
      if (!isOlder(version, LEAST_VERSIONS[name])) continue;
      problems.push(`${name} ${version} is older than ${LEAST_VERSIONS[name]}`);
      wanted.push(`${name}@latest`);
    } catch {
      problems.push('some packages are missing');
      wanted.push(name);
    }
  }
  if (wanted.length === 0) return;
  throw new Error(
    `seqfuse plugin: ${[...new Set(problems)].join(', ')}; run npm install --save-dev ${wanted.join(' ')}`,
  );
}

let loaded: Peers | undefined;

/** Uses `require`, because a bundler's configuration cannot wait for an import. */
export function loadPeers(): Peers {
  if (loaded) return loaded;
  const require = createRequire(ownFile());
  checkInstalled(require);
  try {
    return (loaded = Object.fromEntries(NAMES.map((name) => [name, require(name)])) as unknown as Peers);
  } catch (cause) {
    if (Reflect.get(cause as Error, 'code') !== 'ERR_REQUIRE_ESM') throw cause;
    throw new Error('seqfuse plugin: it needs Node 20.19, 22.12 or later', { cause });
  }
}

/**
 * Imports the peers ahead of `loadPeers`. On the thread that runs module hooks, Node 22 and 24 can `require` an ES
 * module only if it has already been imported. A peer that fails to load is left for `loadPeers` to report.
 */
export async function importPeers(): Promise<void> {
  if (loaded) return;
  const require = createRequire(ownFile());
  const importPeer = async (name: string): Promise<unknown> => import(pathToFileURL(require.resolve(name)).href);
  await Promise.allSettled(['unplugin', 'oxc-parser', 'magic-string'].map(importPeer));
}
