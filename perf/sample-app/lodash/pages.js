import { meanBy, sumBy, uniq } from 'lodash-es';
import { activity, bestStocked, linesOf, matchingProducts, shippedOrders } from './queries.js';

function pageOf(items, page, size) {
  return { total: items.length, items: items.slice(page * size, (page + 1) * size) };
}

export function searchPage(products, query, page) {
  return pageOf(matchingProducts(products, query), page, 4);
}

export function featured(products, category) {
  return bestStocked(matchingProducts(products, { category }))[0];
}

export function recentActivity(orders, refunds, since) {
  const events = activity(orders, refunds, { withRefunds: true });
  return events.filter((event) => event.day >= since).map((event) => event.text);
}

export function salesSummary(orders) {
  const shipped = shippedOrders(orders);
  return {
    averageOrder: meanBy(shipped, (order) => order.total),
    units: sumBy(linesOf(shipped), (line) => line.quantity),
    skus: uniq(linesOf(shipped).map((line) => line.sku)).length,
  };
}

export function hasBought(orders, customerId, sku) {
  return linesOf(shippedOrders(orders).filter((order) => order.customerId === customerId)).some(
    (line) => line.sku === sku,
  );
}
