import { chunk, groupBy, mapValues, max, minBy, partition, sortBy, sumBy } from 'lodash-es';

const isOpen = (order) => order.status === 'open';
const mostUrgent = (orders) => sortBy(orders.filter(isOpen), (order) => order.dueDay).slice(0, 5);
const totals = (orders) => ({ orders: orders.length, revenue: sumBy(orders, (order) => order.total) });

export function orderTotal(order) {
  return sumBy(order.lines, (line) => line.price * line.quantity);
}

export function backlog(orders) {
  const open = orders.filter(isOpen);
  return { count: open.length, value: sumBy(open, (order) => order.total), oldest: minBy(open, (order) => order.day) };
}

export function urgentIds(orders) {
  return mostUrgent(orders).map((order) => order.id);
}

export function urgentFor(orders, customerId) {
  return mostUrgent(orders.filter((order) => order.customerId === customerId));
}

export function totalsByStatus(orders) {
  return mapValues(
    groupBy(orders, (order) => order.status),
    totals,
  );
}

export function largestOrderByCustomer(orders) {
  const groups = groupBy(orders, (order) => order.customerId);
  return new Map(Object.entries(mapValues(groups, (group) => max(group.map((order) => order.total)))));
}

export function pickingBatches(orders, size) {
  const lines = orders.filter(isOpen).flatMap((order) => order.lines);
  return chunk(
    lines.map((line) => line.sku),
    size,
  );
}

export function splitOverdue(orders, today) {
  const [overdue, onTime] = partition(orders.filter(isOpen), (order) => order.dueDay < today);
  return { overdue, onTime };
}
