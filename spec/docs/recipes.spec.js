// What the manual claims of its recipes and traps, beyond the results that it shows. The code is taken from the page.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { seq } from 'seqfuse';
import { AsyncSeq, asyncSeq } from 'seqfuse/async';
import { codeBlocksOf, sectionOf } from '../../docs/site/manual/markdown.js';
import { runExample } from '../support/examples.js';

const codeOf = (title) => codeBlocksOf(sectionOf(readFileSync('docs/recipes.md', 'utf8'), title))[0].code;

/** Runs a recipe up to its first top-level `await`, and gives the value of one of its names. */
function definedIn(code, name) {
  const [definitions] = code.split(/^await /m);
  return runExample({ code: `${definitions}\nreturn ${name};`, entry: 'seqfuse' });
}

let server;

/** Gives the address of a server that lasts for one test. */
async function serve(respond) {
  server = createServer(respond).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

afterEach(() => server?.close().closeAllConnections());

/** Sends a byte at a time, so that chunks end inside lines and characters. */
const trickle = (text) => async (_, response) => {
  for (const byte of Buffer.from(text)) {
    response.write(Buffer.of(byte));
    await setTimeout(1);
  }
  response.end();
};

describe('paging', () => {
  function rowsFrom(url) {
    const getPage = `const getPage = async (from = 0) => (await fetch('${url}' + from)).json();`;
    return definedIn(codeOf('Page through an API and insert in batches').replace(/^const getPage.*/m, getPage), 'rows');
  }

  test('a page is fetched only when needed, and anew for each traversal', async () => {
    const requests = [];
    const url = await serve((request, response) => {
      requests.push(request.url);
      response.end(JSON.stringify({ items: [requests.length], next: requests.length }));
    });
    const rows = await rowsFrom(url);
    await setTimeout(50);
    expect(requests).toEqual([]);
    expect(await rows.first()).toBe(1);
    expect(await rows.take(2).toArray()).toEqual([2, 3]);
    expect(requests).toEqual(['/0', '/0', '/2']);
  });

  test('a failure of the first page does not fail the next try', async () => {
    const answers = ['busy', '{"items":[7]}'];
    const rows = await rowsFrom(await serve((_, response) => response.end(answers.shift())));
    await expect(rows.toArray()).rejects.toThrow('JSON');
    expect(await rows.toArray()).toEqual([7]);
  });
});

describe.each([
  {
    title: 'JSON Lines from fetch in a browser',
    name: 'fetchJsonLines',
    whole: '{"data":"é😀"}\r\n\n{"data":"last"}',
    start: '{"data":"first"}\n',
  },
  {
    title: 'Server-sent events',
    name: 'fetchEvents',
    whole: 'data: é😀\r\n\r\n: a comment\n\ndata: last\n\n',
    start: 'data: first\n\n',
  },
])('$title', ({ title, name, whole, start }) => {
  async function dataFrom(respond) {
    const fetchItems = await definedIn(codeOf(title), name);
    return fetchItems(await serve(respond)).map((item) => item.data);
  }

  test('chunks may end anywhere', async () => {
    const data = await dataFrom(trickle(whole));
    expect(await data.toArray()).toEqual(['é😀', 'last']);
  });

  test('an item comes before the response ends, and an early exit closes the connection', async () => {
    let closed;
    const data = await dataFrom((_, response) => {
      closed = once(response, 'close');
      response.write(start);
    });
    expect(await data.first()).toBe('first');
    await closed;
  });

  test("an error's page is not read as data", async () => {
    const data = await dataFrom((_, response) => response.writeHead(500).end(start));
    await expect(data.toArray()).rejects.toThrow('HTTP 500');
  });
});

describe('the traps in the guide', () => {
  test('values and keys want pairs', () => {
    expect(() => seq([1]).values().toArray()).toThrow('pair');
    expect(() => seq([1]).keys().toArray()).toThrow('pair');
  });

  test('flatMap takes a bare iterator for one item', () => {
    const bare = { next: () => ({ done: true }) };
    expect(Array.from(seq([1]).flatMap(() => bare))).toEqual([bare]);
  });

  test('sum loses what an exact sum keeps', () => {
    expect(seq([1e20, 0.1, -1e20]).sum()).toBe(0);
  });

  test('return waits behind a pending next, until a signal ends both', async () => {
    const stop = new AbortController();
    const silent = asyncSeq(new ReadableStream()).withSignal(stop.signal);
    const iterator = silent[Symbol.asyncIterator]();
    const next = iterator.next();
    const returned = iterator.return();
    expect(await Promise.race([returned, setTimeout(20, 'still waiting')])).toBe('still waiting');
    stop.abort('stopped');
    await expect(next).rejects.toBe('stopped');
    expect(await returned).toEqual({ done: true });
  });

  test('catchError does not resume its input', async () => {
    const failing = AsyncSeq.of(1, 2, 3).map((n) => (n === 2 ? Promise.reject(new Error('gone')) : n));
    expect(await failing.catchError(() => []).toArray()).toEqual([1]);
  });
});
