// Pipelines that are returned, exported or built step by step, for other modules to finish.
import { filter, flow, seq, sortedBy } from 'seqfuse';

export const bestStocked = flow(
  filter((product) => product.stock > 0),
  sortedBy((product) => product.stock, 'desc'),
);

export function shippedOrders(orders) {
  return seq(orders).filter((order) => order.status === 'shipped');
}

export function linesOf(orders) {
  return seq(orders).flatMap((order) => order.lines);
}

export function matchingProducts(products, { text, category, cheapestFirst }) {
  let found = seq(products);
  if (text) found = found.filter((product) => product.name.includes(text));
  if (category) found = found.filter((product) => product.category === category);
  return cheapestFirst ? found.sortedBy((product) => product.price) : found;
}

export function activity(orders, refunds, { withRefunds }) {
  const placed = seq(orders).map((order) => ({ day: order.day, text: `Order ${order.id}` }));
  const refunded = seq(refunds).map((refund) => ({ day: refund.day, text: `Refund of ${refund.orderId}` }));
  return (withRefunds ? placed.concat(refunded) : placed).sortedBy((event) => event.day, 'desc');
}
