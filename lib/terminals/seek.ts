import { answer } from '../engine/checks.js';
import { define, type Kind } from '../engine/kind.js';

export const always = (): boolean => true;
export const never = (): boolean => false;

/** Stops at the first item whose test gives `stopsAt`, and answers with `hit`. The argument is the answer for a miss. */
function defineSeek(stopsAt: boolean, hit: (item: unknown, index: number) => unknown): Kind {
  return define<unknown>({
    stops: true,
    sink({ name, arg: miss }) {
      let result = miss;
      return {
        accept(item, outcome, index) {
          const stops = !!answer(outcome, name) === stopsAt;
          if (stops) result = hit(item, index);
          return stops;
        },
        finish: () => result,
      };
    },
    code: {
      use: hit,
      step: `y = $fn(x, $i); if (${stopsAt ? '' : '!'}$holds) return $use(x, $i); $i++;`,
      result: '$arg',
    },
  });
}

export const FIND = defineSeek(true, (item) => item);
export const FIND_INDEX = defineSeek(true, (_, index) => index);
export const SOME = defineSeek(true, () => true);
export const EVERY = defineSeek(false, () => false);
