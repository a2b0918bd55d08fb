import { once } from 'node:events';
import { createServer } from 'node:http';

/** Fetches from a loopback server that answers with `respond`, and hands the body to `use`. */
export async function withResponse(respond, use) {
  const server = createServer((_, response) => respond(response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await use((await fetch(`http://127.0.0.1:${server.address().port}/`)).body);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
