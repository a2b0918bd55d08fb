// The sample application is the back office of a shop, written once on seqfuse and once on lodash-es.
// These are the arguments with which the two must give equal results.
const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));
const oneOf = (choices, n) => choices[n % choices.length];

const products = listOf(30, (n) => ({
  sku: `sku-${n}`,
  name: `${oneOf(['Red', 'Blue', 'Green', 'Plain'], n)} ${oneOf(['mug', 'shirt', 'lamp'], n)}`,
  category: oneOf(['kitchen', 'clothes', 'lighting'], n),
  tags: [oneOf(['sale', 'new', 'gift', 'eco', 'local'], n), oneOf(['gift', 'bulk'], n)],
  price: 5 + ((n * 37) % 90),
  stock: (n * 7) % 11,
}));

const customers = listOf(9, (n) => ({
  id: `customer-${n}`,
  country: oneOf(['DE', 'JP', 'BR', 'KE'], n),
  email: oneOf(['ann@example.com', null, 'Ann@example.com', `buyer${n}@example.com`], n),
}));

const orders = listOf(60, (n) => ({
  id: n,
  customerId: `customer-${(n * 3) % 10}`,
  status: oneOf(['open', 'shipped', 'open', 'cancelled', 'shipped', 'shipped', 'open'], n),
  day: (n * 11) % 28,
  dueDay: (n * 13) % 35,
  total: 20 + ((n * 53) % 400),
  lines: listOf(1 + (n % 3), (line) => ({ sku: `sku-${(n + line * 5) % 24}`, price: 4 + line, quantity: 1 + (n % 4) })),
}));

const refunds = listOf(6, (n) => ({ orderId: n * 7, day: 15 + n * 2 }));
const amounts = listOf(28, (n) => (n * 41) % 300);

/** The arguments for each function that the application exports. */
export const CALLS = {
  orderTotal: [orders[5]],
  backlog: [orders],
  urgentIds: [orders],
  urgentFor: [orders, 'customer-6'],
  totalsByStatus: [orders],
  largestOrderByCustomer: [orders],
  pickingBatches: [orders, 8],
  splitOverdue: [orders, 14],
  productsBySku: [products],
  tagLine: [products],
  shelves: [products],
  priceRange: [products],
  neverOrdered: [products, orders],
  canShip: [orders[2], () => 3],
  dayLabels: [7],
  runningTotal: [amounts],
  movingAverage: [amounts, 7],
  changeOnLastYear: [amounts, amounts.toReversed()],
  ordersPerCountry: [customers, orders],
  mailingList: [customers],
  searchPage: [products, { text: 'mug', cheapestFirst: true }, 1],
  featured: [products, 'clothes'],
  recentActivity: [orders, refunds, 22],
  salesSummary: [orders],
  hasBought: [orders, 'customer-3', 'sku-1'],
};
