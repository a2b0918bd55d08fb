/** `length` pseudo-random integers below `bound`, the same at every run. */
export function integers(length, bound = 1000, seed = 1) {
  const items = [];
  for (let state = seed; items.length < length;) items.push(((state = (state * 48271) % 2147483647) % bound) | 0);
  return items;
}

export const doubles = (length) => integers(length, 1e6).map((n) => n / 1e6);
export const words = (length, bound = 50_000) => integers(length, bound).map((n) => `w${n.toString(36)}`);
export const records = (length) =>
  integers(length, 1e6).map((n, id) => ({ id, price: n % 500, quantity: (n % 7) + 1, region: `r${n % 12}` }));
