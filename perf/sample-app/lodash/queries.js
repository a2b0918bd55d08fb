import { orderBy, sortBy } from 'lodash-es';

export const bestStocked = (products) =>
  orderBy(
    products.filter((product) => product.stock > 0),
    (product) => product.stock,
    'desc',
  );

export function shippedOrders(orders) {
  return orders.filter((order) => order.status === 'shipped');
}

export function linesOf(orders) {
  return orders.flatMap((order) => order.lines);
}

export function matchingProducts(products, { text, category, cheapestFirst }) {
  let found = products;
  if (text) found = found.filter((product) => product.name.includes(text));
  if (category) found = found.filter((product) => product.category === category);
  return cheapestFirst ? sortBy(found, (product) => product.price) : found;
}

export function activity(orders, refunds, { withRefunds }) {
  const placed = orders.map((order) => ({ day: order.day, text: `Order ${order.id}` }));
  const refunded = refunds.map((refund) => ({ day: refund.day, text: `Refund of ${refund.orderId}` }));
  return orderBy(withRefunds ? placed.concat(refunded) : placed, (event) => event.day, 'desc');
}
