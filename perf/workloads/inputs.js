// The same pseudo-random data at every run. Each call gives an array of its own, because V8 may change how an array
// stores its items when shared code reads it, and one contender would then slow the others.

/** Makes each list once, and hands out copies. The copies share their records, which hold no arrays. */
function copies(make) {
  const originals = new Map();
  return (...args) => {
    const key = String(args);
    if (!originals.has(key)) originals.set(key, make(...args));
    return originals.get(key).slice();
  };
}

/** `length` integers below `bound`. */
export const integers = copies((length, bound = 1000, seed = 1) => {
  const items = [];
  for (let state = seed; items.length < length;) items.push(((state = (state * 48271) % 2147483647) % bound) | 0);
  return items;
});

/** Integers in order, a quarter of them repeats. */
export const ascending = copies((length, seed = 1) => {
  const items = integers(length, 4, seed);
  for (let i = 0; i < items.length; i++) items[i] += i > 0 ? items[i - 1] : 8;
  return items;
});

export const multiplesOf = copies((factor, length) => {
  const items = [];
  for (let i = 0; i < length; i++) items.push(i * factor);
  return items;
});

/** 3, 4, … 9, 0, 1, … over and over. */
export const digits = copies((length) => {
  const items = [];
  for (let i = 0; i < length; i++) items.push((i + 3) % 10);
  return items;
});

export const doubles = copies((length) => integers(length, 1e6).map((n) => n / 1e6));
export const words = copies((length, bound = 50_000) => integers(length, bound).map((n) => `w${n.toString(36)}`));

const names = (prefix, length) => Array.from({ length }, (_, n) => prefix + n);
const REGIONS = names('r', 12);
const CITIES = names('city ', 100);
const COUPONS = names('SAVE', 50);
const STATUSES = ['paid', 'open', 'paid', 'refunded', 'paid', 'paid', 'open'];

export const records = copies((length) =>
  integers(length, 1e6).map((n, id) => ({ id, price: n % 500, quantity: (n % 7) + 1, region: REGIONS[n % 12] })),
);

/** Orders in 100 cities, about ten to a customer. */
export const orders = copies((length) =>
  integers(length, 2 ** 30).map((n, id) => ({
    id,
    customer: (n >> 3) % Math.ceil(length / 10),
    city: CITIES[n % 100],
    status: STATUSES[n % 7],
    cents: n % 49_999,
    quantity: (n % 9) + 1,
    coupon: n % 11 < 3 ? COUPONS[(n >> 8) % 50] : null,
  })),
);

/** Lines of a server's log: level, path and milliseconds. */
export const logLines = copies((length) => {
  const line = (n) => [n % 7 < 2 ? 'WARN' : 'INFO', `/articles/${n}`, n % 997].join(' ');
  const lines = integers(Math.min(length, 50_000), 1e6).map(line);
  return integers(length, lines.length).map((n) => lines[n]);
});

/** Integers in arrays of `width`. */
export function rowsOf(length, width) {
  const items = integers(length);
  return Array.from({ length: Math.ceil(length / width) }, (_, row) => items.slice(row * width, (row + 1) * width));
}
