import { once } from 'node:events';
import { connect, constants, createServer } from 'node:http2';
import { repeat } from 'seqfuse';
import { asyncLines, asyncWriteLines } from 'seqfuse/node';

const ignore = () => {};
const LINE = 'x'.repeat(99);

const LEAVINGS = {
  'closes its request': ({ request }) => request.close(),
  'cancels its request': ({ request }) => request.close(constants.NGHTTP2_CANCEL),
  'fails its request': ({ request }) => request.destroy(new Error('gone')),
  'drops its connection': ({ client }) => client.destroy(),
};

describe.each([
  ['response', async (server) => (await once(server, 'request'))[1]],
  ['stream', async (server) => (await once(server, 'stream'))[0].on('error', ignore)],
])('an HTTP/2 %s', (_, nextOutput) => {
  let server;
  let client;
  let request;
  let output;

  beforeEach(async () => {
    server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    client = connect(`http://127.0.0.1:${server.address().port}`);
    request = client.request().on('error', ignore);
    output = await nextOutput(server);
  });

  afterEach(() => {
    client.destroy();
    server.close();
  });

  test('gets every line, and is an error once it has been ended', async () => {
    const received = asyncLines(request).count();
    expect(await asyncWriteLines(output)(repeat(LINE, 5000))).toBe(5000);
    output.end();
    expect(await received).toBe(5000);
    await expect(asyncWriteLines(output)(['late'])).rejects.toThrow('closed before all lines');
  });

  test.each(Object.entries(LEAVINGS))('takes no lines after the client %s', async (_, leave) => {
    const closed = new Promise((resolve) => output.on('close', resolve));
    leave({ client, request });
    await closed;
    expect(await asyncWriteLines(output)(repeat(LINE))).toBe(0);
  });

  test.each(Object.entries(LEAVINGS))('ends the pipeline when the client %s', async (_, leave) => {
    request.once('response', () => leave({ client, request }));
    expect(await asyncWriteLines(output)(repeat(LINE))).toEqual(expect.any(Number));
  });
});
