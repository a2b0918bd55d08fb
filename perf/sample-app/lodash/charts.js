import { countBy, keyBy, mean, range, uniqBy, zip } from 'lodash-es';

export function dayLabels(days) {
  return range(1, days + 1).map((day) => `Day ${day}`);
}

export function runningTotal(amounts) {
  let total = 0;
  return amounts.map((amount) => (total += amount));
}

export function movingAverage(amounts, days) {
  return range(amounts.length - days + 1).map((start) => mean(amounts.slice(start, start + days)));
}

export function changeOnLastYear(amounts, lastYear) {
  return zip(amounts, lastYear).map(([now, before]) => now - before);
}

export function ordersPerCountry(customers, orders) {
  const byId = keyBy(customers, (customer) => customer.id);
  const known = orders.filter((order) => order.customerId in byId);
  return new Map(Object.entries(countBy(known, (order) => byId[order.customerId].country)));
}

export function mailingList(customers) {
  const emails = customers.map((customer) => customer.email).filter((email) => email != null);
  return uniqBy(emails, (email) => email.toLowerCase()).join('; ');
}
