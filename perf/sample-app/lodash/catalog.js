import { difference, groupBy, keyBy, max, min, uniq } from 'lodash-es';

export function productsBySku(products) {
  return keyBy(products, (product) => product.sku);
}

export function tagLine(products) {
  const tags = uniq(products.flatMap((product) => product.tags));
  return tags.sort().join(', ');
}

export function shelves(products) {
  return new Map(Object.entries(groupBy(products, (product) => product.category)));
}

export function priceRange(products) {
  const prices = products.filter((product) => product.stock > 0).map((product) => product.price);
  return { from: min(prices), to: max(prices) };
}

export function neverOrdered(products, orders) {
  const ordered = orders.flatMap((order) => order.lines).map((line) => line.sku);
  return difference(
    products.map((product) => product.sku),
    ordered,
  );
}

export function canShip(order, stockOf) {
  return order.lines.every((line) => stockOf(line.sku) >= line.quantity);
}
