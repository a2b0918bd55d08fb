import { Seq, seq } from 'seqfuse';

export function dayLabels(days) {
  return Seq.range(1, days + 1)
    .map((day) => `Day ${day}`)
    .toArray();
}

export function runningTotal(amounts) {
  return [...seq(amounts).scan((total, amount) => total + amount, 0)];
}

export function movingAverage(amounts, days) {
  return seq(amounts)
    .windows(days)
    .map((window) => seq(window).mean())
    .toArray();
}

export function changeOnLastYear(amounts, lastYear) {
  return seq(amounts)
    .zip(lastYear)
    .map(([now, before]) => now - before)
    .toArray();
}

export function ordersPerCountry(customers, orders) {
  return seq(orders)
    .innerJoin(
      customers,
      (order) => order.customerId,
      (customer) => customer.id,
    )
    .countBy(([, customer]) => customer.country);
}

export function mailingList(customers) {
  return seq(customers)
    .map((customer) => customer.email)
    .filter((email) => email != null)
    .distinctBy((email) => email.toLowerCase())
    .join('; ');
}
