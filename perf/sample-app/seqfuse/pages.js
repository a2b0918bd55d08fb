// This module finishes the pipelines that it is handed, and never imports the library.
import { activity, bestStocked, linesOf, matchingProducts, shippedOrders } from './queries.js';

function pageOf(items, page, size) {
  return {
    total: items.count(),
    items: items
      .drop(page * size)
      .take(size)
      .toArray(),
  };
}

export function searchPage(products, query, page) {
  return pageOf(matchingProducts(products, query), page, 4);
}

export function featured(products, category) {
  return matchingProducts(products, { category }).pipe(bestStocked).first();
}

export function recentActivity(orders, refunds, since) {
  return activity(orders, refunds, { withRefunds: true })
    .filter((event) => event.day >= since)
    .map((event) => event.text)
    .toArray();
}

export function salesSummary(orders) {
  const shipped = shippedOrders(orders);
  return {
    averageOrder: shipped.map((order) => order.total).mean(),
    units: linesOf(shipped).sumBy((line) => line.quantity),
    skus: linesOf(shipped)
      .map((line) => line.sku)
      .distinct()
      .count(),
  };
}

export function hasBought(orders, customerId, sku) {
  return linesOf(shippedOrders(orders).filter((order) => order.customerId === customerId)).some(
    (line) => line.sku === sku,
  );
}
