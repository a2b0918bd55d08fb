// Finds where one run of equal keys ends and the next starts.
import type { Callback } from '../../engine/checks.js';
import type { CallCode, Writer } from '../../engine/model/code.js';
import { copyKey, sameKey } from '../../keys/ordering/equality.js';
import { keptKey, sameKeys } from '../../keys/ordering/in-loops.js';

/** Tells for each item in turn whether it starts a run. */
export function runStarter(keyOf: Callback): (item: unknown, index: number) => boolean {
  let runKey: unknown;
  return (item, index) => {
    const key = keyOf(item, index);
    if (index > 0 && sameKey(runKey, key)) return false;
    runKey = copyKey(key);
    return true;
  };
}

/** `runStarter` for a loop: an `if` statement that runs `code` when `item` starts a run. */
export function ifRunStarts(writer: Writer, keyOf: CallCode, item: string, code: string): string {
  const { state, local, index } = writer;
  const runKey = state('runKey', '0');
  const isFirst = state('isFirst', 'true');
  const key = local('key');
  return `const ${key} = ${keyOf(item, index)};
    if (${isFirst} || !${sameKeys(writer, runKey, key)}) {
      ${isFirst} = false; ${runKey} = ${keptKey(writer, key)};
      ${code}
    }`;
}
