// The packed library inside the real frameworks.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import compression from 'compression';
import express from 'express';
import { JSDOM } from 'jsdom';
import * as mobx from 'mobx';
import * as vue from 'vue';
import Vue2 from 'vue2';
import { consumerOf, pack, PROJECT } from './consumer.js';

const require = createRequire(join(consumerOf(pack()), 'package.json'));
const { assign, changeIf, eraseIf, into, map, pipe, seq, Seq } = require('seqfuse');
const { asyncSeq } = require('seqfuse/async');
const { asyncWriteLines, lines } = require('seqfuse/node');

const FRAMEWORKS = {
  'Vue 3': { observable: vue.reactive, watch: (read, show) => vue.watch(read, show, { flush: 'sync' }) },
  'Vue 2': {
    observable: (list) => Vue2.observable({ list }).list,
    watch: (read, show, list) => new Vue2({ data: { list } }).$watch((vm) => vm.list && read(), show, { sync: true }),
  },
  MobX: { observable: mobx.observable, watch: (read, show) => mobx.reaction(read, show) },
};
mobx.configure({ enforceActions: 'never' });

for (const [name, { observable, watch }] of Object.entries(FRAMEWORKS)) {
  test(`${name}: a watcher sees an edit of an array as one change`, () => {
    for (const [edit, expected] of [
      [(list) => eraseIf(list, (n) => n === 4), '1,2,3'],
      [(list) => eraseIf(list, (n) => n % 2), '2,4'],
      [(list) => changeIf(list, (n) => n === 2, () => 9), '1,9,3,4'], // prettier-ignore
      [(list) => assign(list, seq(list).reversed()), '4,3,2,1'],
      [(list) => into(list)([5, 6]), '1,2,3,4,5,6'],
    ]) {
      const [list, seen] = [observable([1, 2, 3, 4]), []];
      watch(() => list.join(), (text) => seen.push(text), list); // prettier-ignore
      edit(list);
      assert.deepEqual(seen, [expected]);
    }
  });

  test(`${name}: an observed array gives the results and errors of a plain one`, () => {
    assert.throws(() => seq([1, 2]).setDifference(observable([5, 1, 2])).toArray(), /got 1 after 5/); // prettier-ignore
    const [list, seen] = [observable([3, 1, 2]), []];
    assert.match(seq(list).explain(), /indexed/);
    watch(() => seq(list).sorted().join(), (text) => seen.push(text), list); // prettier-ignore
    list.push(0);
    assert.deepEqual(seen, ['0,1,2,3']);
  });

  if (name === 'Vue 2') continue;
  test(`${name}: an observed Set or Map is recognised, and edited by key`, () => {
    assert.throws(() => seq([1, 2]).setDifference(observable(new Set([5, 1]))).toArray(), /got 1 after 5/); // prettier-ignore
    const [stock, seen] = [observable(new Map(Object.entries({ a: 1, b: 2 }))), []];
    assert.throws(() => Seq.entries(stock), /seq reads a Map or Set/);
    watch(() => [...stock].join(' '), (text) => seen.push(text)); // prettier-ignore
    changeIf(stock, ([key]) => key === 'a', ([key]) => [key, 9]); // prettier-ignore
    assert.deepEqual(seen, ['a,9 b,2']);
  });
}

test('Vue 3: a watcher that throws loses no item', (each) => {
  each.mock.method(console, 'warn', () => {});
  const list = vue.reactive([1, 2, 3, 4]);
  vue.watch(list, () => assert.fail('watcher'), { flush: 'sync' });
  assert.throws(() => eraseIf(list, (n) => n === 2), /watcher/);
  assert.deepEqual([...list], [1, 3, 4]);
});

test('Vue 3: sequences and iterators work in a ref', async () => {
  for (let run = 0; run < 5000; run++) {
    const view = vue.ref(pipe(new Set([1, 2]), map(String))).value;
    assert.deepEqual([...vue.ref(view[Symbol.iterator]()).value], ['1', '2']);
  }
  const iterator = vue.ref(vue.ref(asyncSeq([1])).value[Symbol.asyncIterator]()).value;
  assert.deepEqual(await iterator.next(), { value: 1, done: false });
});

test("jsdom's URL names a file", () => {
  const { URL } = new JSDOM().window;
  assert.equal(lines(new URL(pathToFileURL(join(PROJECT, 'LICENSE')))).first(), 'MIT License');
});

test("lines get through Express's compression", async (each) => {
  const app = express().use(compression({ threshold: 0 }));
  app.get('/:count', async ({ params }, response) => {
    await asyncWriteLines(response.type('text'))(Seq.range(Number(params.count)).map(String));
    response.end();
  });
  const server = app.listen(0, '127.0.0.1');
  each.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  for (const count of [2, 500_000]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${count}`);
    assert.equal(response.headers.get('content-encoding'), 'gzip');
    assert.ok((await response.text()) === `${Seq.range(count).join('\n')}\n`);
  }
});
