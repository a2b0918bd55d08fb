import { distinct, flatMap, pipe, seq, sorted, toArray } from 'seqfuse';

export function productsBySku(products) {
  return seq(products)
    .map((product) => [product.sku, product])
    .toObject();
}

export function tagLine(products) {
  return pipe(
    products,
    flatMap((product) => product.tags),
    distinct(),
    sorted(),
    toArray(),
    (tags) => tags.join(', '),
  );
}

export function shelves(products) {
  return seq(products).groupBy((product) => product.category);
}

export function priceRange(products) {
  const prices = seq(products)
    .filter((product) => product.stock > 0)
    .map((product) => product.price);
  return { from: prices.min(), to: prices.max() };
}

export function neverOrdered(products, orders) {
  const ordered = seq(orders)
    .flatMap((order) => order.lines)
    .map((line) => line.sku);
  return seq(products)
    .map((product) => product.sku)
    .difference(ordered)
    .toArray();
}

export function canShip(order, stockOf) {
  return seq(order.lines).every((line) => stockOf(line.sku) >= line.quantity);
}
