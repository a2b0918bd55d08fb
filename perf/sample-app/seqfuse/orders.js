import { count, filter, flow, map, max, pipe, seq, sortedBy, sumBy, summary, take, toArray } from 'seqfuse';

const isOpen = (order) => order.status === 'open';
const mostUrgent = flow(
  filter(isOpen),
  sortedBy((order) => order.dueDay),
  take(5),
);
const totals = summary({ orders: count(), revenue: sumBy((order) => order.total) });

export function orderTotal(order) {
  return seq(order.lines).sumBy((line) => line.price * line.quantity);
}

export function backlog(orders) {
  const open = seq(orders).filter(isOpen);
  return { count: open.count(), value: open.sumBy((order) => order.total), oldest: open.minBy((order) => order.day) };
}

export function urgentIds(orders) {
  return pipe(
    orders,
    mostUrgent,
    map((order) => order.id),
    toArray(),
  );
}

export function urgentFor(orders, customerId) {
  return seq(orders)
    .filter((order) => order.customerId === customerId)
    .pipe(mostUrgent)
    .toArray();
}

export function totalsByStatus(orders) {
  return seq(orders)
    .grouped((order) => order.status, totals)
    .toObject();
}

export function largestOrderByCustomer(orders) {
  return seq(orders)
    .grouped(
      (order) => order.customerId,
      flow(
        map((order) => order.total),
        max(),
      ),
    )
    .toMap();
}

export function pickingBatches(orders, size) {
  return seq(orders)
    .filter(isOpen)
    .flatMap((order) => order.lines)
    .map((line) => line.sku)
    .chunks(size)
    .toArray();
}

export function splitOverdue(orders, today) {
  const [overdue, onTime] = seq(orders)
    .filter(isOpen)
    .partition((order) => order.dueDay < today);
  return { overdue, onTime };
}
