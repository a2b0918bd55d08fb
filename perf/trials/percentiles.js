// The median and the 95th percentile of the response times of each endpoint in a log. Arguments: contender, path.
import { flow, map, quantile } from 'seqfuse';
import { lines } from 'seqfuse/node';
import { peakMegabytes } from './support/peak-memory.js';

const SHARES = [0.5, 0.95];

function parse(line) {
  const [time, address, endpoint, ms] = line.split(' ');
  return { time, address, endpoint, ms: Number(ms) };
}

function interpolated(sorted, share) {
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

// prettier-ignore
const CONTENDERS = {
  hand(path) {
    const times = new Map();
    for (const line of lines(path)) {
      const { endpoint, ms } = parse(line);
      if (!times.has(endpoint)) times.set(endpoint, []);
      times.get(endpoint).push(ms);
    }
    return Array.from(times, ([endpoint, all]) => {
      const sorted = Float64Array.from(all).sort();
      return [endpoint, SHARES.map((share) => interpolated(sorted, share))];
    });
  },
  seqfuse: (path) => lines(path).map(parse).grouped((hit) => hit.endpoint, flow(map((hit) => hit.ms), quantile(SHARES))).toArray(),
};

const [contender, path] = process.argv.slice(2);
const result = CONTENDERS[contender](path);
// Two ways to interpolate may differ in the last bit.
const report = result.map(([endpoint, times]) => [endpoint, times.map(Math.fround)]);
console.log(JSON.stringify({ milliseconds: performance.now(), megabytes: peakMegabytes(), report }));
