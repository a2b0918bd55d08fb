// What most application code does: small objects, and lists of a dozen items. Each workload is written as it would be
// with lodash or es-toolkit, and then ported.
import * as S from 'seqfuse';
import { Seq, seq } from 'seqfuse';
import { orders } from './inputs.js';
import { _, es } from './peers.js';

const FIELDS = ['title', 'author', 'locale', 'theme', 'layout', 'status'];
const PUBLIC_FIELDS = new Set(['title', 'author', 'status']);

/** A record with a key for every two items of `size`. */
const settings = (size) =>
  Object.fromEntries(Array.from({ length: size / 2 }, (_, n) => [FIELDS[n] ?? `extra${n}`, ` value ${n} `]));

/** A tree of `size` nodes, three to a parent. Every fifth is hidden, with all below it. */
function tree(size) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id, isHidden: id % 5 === 4, children: [] }));
  for (const node of nodes.slice(1)) nodes[Math.floor((node.id - 1) / 3)].children.push(node);
  return nodes[0];
}

function ordersAndCancelled(size) {
  const ids = orders(size).map((order) => order.id);
  return { ids, cancelled: ids.filter((id) => id % 3 === 0) };
}

// prettier-ignore
export default [
  {
    name: 'record: map the values',
    input: settings,
    hand(record) {
      const trimmed = {};
      for (const key of Object.keys(record)) trimmed[key] = record[key].trim();
      return trimmed;
    },
    chained: (record) => Seq.entries(record).mapValues((text) => text.trim()).toObject(),
    esToolkit: (record) => es.mapValues(record, (text) => text.trim()),
    lodash: (record) => _.mapValues(record, (text) => text.trim()),
  },
  {
    name: 'record: map the keys',
    input: settings,
    hand(record) {
      const renamed = {};
      for (const key of Object.keys(record)) renamed[key.toUpperCase()] = record[key];
      return renamed;
    },
    chained: (record) => Seq.entries(record).toObject(([key]) => key.toUpperCase(), ([, value]) => value),
    esToolkit: (record) => es.mapKeys(record, (value, key) => key.toUpperCase()),
    lodash: (record) => _.mapKeys(record, (value, key) => key.toUpperCase()),
  },
  {
    name: 'record: pick by key',
    input: settings,
    hand(record) {
      const picked = {};
      for (const key of Object.keys(record)) if (PUBLIC_FIELDS.has(key)) picked[key] = record[key];
      return picked;
    },
    chained: (record) => Seq.entries(record).filter(([key]) => PUBLIC_FIELDS.has(key)).toObject(),
    esToolkit: (record) => es.pickBy(record, (value, key) => PUBLIC_FIELDS.has(key)),
    lodash: (record) => _.pickBy(record, (value, key) => PUBLIC_FIELDS.has(key)),
  },
  {
    name: 'record: invert',
    input: settings,
    hand(record) {
      const inverse = {};
      for (const key of Object.keys(record)) inverse[record[key]] = key;
      return inverse;
    },
    chained: (record) => Seq.entries(record).map(([key, value]) => [value, key]).toObject(),
    esToolkit: (record) => es.invert(record),
    lodash: (record) => _.invert(record),
  },
  {
    name: 'record: test the values',
    input: settings,
    hand(record) {
      for (const key of Object.keys(record)) if (record[key] === '') return true;
      return false;
    },
    chained: (record) => Seq.entries(record).some(([, value]) => value === ''),
    esToolkit: (record) => es.findKey(record, (value) => value === '') !== undefined,
    lodash: (record) => _.some(record, (value) => value === ''),
  },
  {
    name: 'record: a query string',
    input: settings,
    hand(record) {
      const parts = [];
      for (const key of Object.keys(record)) if (record[key]) parts.push(`${key}=${record[key]}`);
      return parts.join('&');
    },
    chained: (record) => Seq.entries(record).filter(([, value]) => value).map(([key, value]) => `${key}=${value}`).join('&'),
    esToolkit: (record) => Object.entries(es.pickBy(record, (value) => value)).map(([key, value]) => `${key}=${value}`).join('&'),
    lodash: (record) => _.map(_.pickBy(record, (value) => value), (value, key) => `${key}=${value}`).join('&'),
  },
  {
    name: 'list: key into an object',
    input: orders,
    hand(all) {
      const byCity = {};
      for (const o of all) byCity[o.city] = o;
      return byCity;
    },
    chained: (all) => seq(all).toObject((o) => o.city),
    esToolkit: (all) => es.keyBy(all, (o) => o.city),
    lodash: (all) => _.keyBy(all, (o) => o.city),
  },
  {
    name: 'list: key by id into an object',
    input: orders,
    hand(all) {
      const byId = {};
      for (const o of all) byId[o.id] = o;
      return byId;
    },
    chained: (all) => seq(all).toObject((o) => o.id),
    esToolkit: (all) => es.keyBy(all, (o) => o.id),
    lodash: (all) => _.keyBy(all, (o) => o.id),
  },
  {
    name: 'list: group into an object',
    input: orders,
    hand(all) {
      const byStatus = {};
      for (const o of all) (byStatus[o.status] ??= []).push(o);
      return byStatus;
    },
    chained: (all) => seq(all).grouped((o) => o.status).toObject(),
    esToolkit: (all) => es.groupBy(all, (o) => o.status),
    lodash: (all) => _.groupBy(all, (o) => o.status),
  },
  {
    name: 'list: count into an object',
    input: orders,
    hand(all) {
      const counts = {};
      for (const o of all) counts[o.status] = (counts[o.status] ?? 0) + 1;
      return counts;
    },
    chained: (all) => seq(all).grouped((o) => o.status, S.count()).toObject(),
    esToolkit: (all) => es.countBy(all, (o) => o.status),
    lodash: (all) => _.countBy(all, (o) => o.status),
  },
  {
    name: 'list: distinct values',
    input: orders,
    hand(all) {
      const quantities = new Set();
      for (const o of all) quantities.add(o.quantity);
      return [...quantities];
    },
    chained: (all) => seq(all).map((o) => o.quantity).distinct().toArray(),
    esToolkit: (all) => es.uniq(all.map((o) => o.quantity)),
    lodash: (all) => _.uniq(_.map(all, (o) => o.quantity)),
  },
  {
    name: 'list: the first of each status',
    input: orders,
    hand(all) {
      const firsts = new Map();
      for (const o of all) if (!firsts.has(o.status)) firsts.set(o.status, o);
      return [...firsts.values()];
    },
    chained: (all) => seq(all).distinctBy((o) => o.status).toArray(),
    esToolkit: (all) => es.uniqBy(all, (o) => o.status),
    lodash: (all) => _.uniqBy(all, (o) => o.status),
  },
  {
    name: 'list: sort by two keys',
    input: orders,
    hand: (all) => all.toSorted((a, b) => (a.status === b.status ? a.cents - b.cents : a.status < b.status ? -1 : 1)),
    chained: (all) => seq(all).sortedBy((o) => [o.status, o.cents]).toArray(),
    esToolkit: (all) => es.sortBy(all, [(o) => o.status, (o) => o.cents]),
    lodash: (all) => _.sortBy(all, [(o) => o.status, (o) => o.cents]),
  },
  {
    name: 'list: a difference',
    input: ordersAndCancelled,
    hand({ ids, cancelled }) {
      const unwanted = new Set(cancelled);
      const left = [];
      for (const id of ids) if (!unwanted.has(id)) left.push(id);
      return left;
    },
    chained: ({ ids, cancelled }) => seq(ids).difference(cancelled).toArray(),
    esToolkit: ({ ids, cancelled }) => es.difference(ids, cancelled),
    lodash: ({ ids, cancelled }) => _.difference(ids, cancelled),
  },
  {
    name: 'tree: walk the visible nodes',
    input: tree,
    hand(root) {
      const ids = [];
      function visit(node) {
        ids.push(node.id);
        for (const child of node.children) if (!child.isHidden) visit(child);
      }
      visit(root);
      return ids;
    },
    chained: (root) => Seq.of(root).expand((node) => seq(node.children).filter((child) => !child.isHidden)).map((node) => node.id).toArray(),
    esToolkit: function idsIn(node) {
      return [node.id, ...es.flatMap(node.children.filter((child) => !child.isHidden), (child) => idsIn(child))];
    },
    lodash: function idsIn(node) {
      return [node.id, ..._.flatMap(_.filter(node.children, (child) => !child.isHidden), (child) => idsIn(child))];
    },
  },
];
