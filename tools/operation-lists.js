// The lists of operations that the manual gives, read from the definitions.
import { buildSync } from 'esbuild';

/** It uses no generated file, as those may be stale. */
const ENTRY = `
  export * as functions from './lib/operations.ts';
  export { ARRAY } from './lib/engine/define/containers.ts';
  export { awaitedPlaceOf } from './lib/async/define/awaiting.ts';
  export { operationBehind } from './lib/engine/define/define.ts';`;

function loadLibrary() {
  const stdin = { contents: ENTRY, resolveDir: process.cwd() };
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'cjs', write: false }).outputFiles;
  const module = {};
  new Function('module', text)(module);
  return module.exports;
}

/** True if the async side awaits a promise from the operation's callback. One that gives a sequence always is. */
export function awaitsCallback(definition, awaitedPlaceOf) {
  return awaitedPlaceOf(definition) >= 0 || (!!definition.opensLate && !!definition.params[0].callback);
}

export function operationLists() {
  const { functions, ARRAY, awaitedPlaceOf, operationBehind } = loadLibrary();
  const operations = Object.values(functions).map(operationBehind);
  const listOf = (test) =>
    `${operations
      .filter(test)
      .map(({ definition }) => `\`${definition.name}\``)
      .join(', ')}.`;

  function keepsIndexed({ definition, check, variantFor }) {
    const [param] = definition.params ?? [];
    const choosesByNumber = param?.classify && !param.samples;
    const implementation = choosesByNumber ? variantFor(check(2)).implementation : definition;
    return !!(implementation.forInput?.(ARRAY) ?? implementation).positions;
  }

  return {
    indexed: listOf((operation) => operation.role === 'stage' && keepsIndexed(operation)),
    awaited: listOf(({ definition }) => awaitsCallback(definition, awaitedPlaceOf)),
  };
}
