import { atMost } from '../goals/bounds.js';
import { median } from '../reporting/statistics.js';
import { trial } from '../trials/support/child.js';

const ALL = 'seqfuse,seqfuse/async,seqfuse/node';

/** The time to load the library in a fresh process, against `require('lodash')`. */
export function loadTimes({ trials }) {
  const ways = [['require', 'lodash'], ['import', 'seqfuse'], ['require', 'seqfuse'], ['import', ALL]]; // prettier-ignore
  const rounds = Array.from({ length: 5 * trials }, () => ways.map((args) => trial('load', args).milliseconds));
  const [lodash, imported, required, all] = ways.map((_, place) => median(rounds.map((round) => round[place])));
  const against = (what, target, time) =>
    atMost(`loading: ${what}, ${time.toFixed(0)} ms against lodash's ${lodash.toFixed(0)} ms`, target, time / lodash);
  return [
    against("`import 'seqfuse'`", 1, imported),
    against("`require('seqfuse')`", 1, required),
    against('all three entries', 1.75, all),
  ];
}
