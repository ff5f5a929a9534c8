import { once } from 'node:events';
import { createServer } from 'node:http';

import { Rolecall } from 'rolecall';

export const TOKEN = 'rcs_secret-of-the-test';

/** A server on loopback that answers as `respond(response, request)` does, and a client of it. */
export async function mock(t, respond, options = {}) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const request = {
      url: incoming.url,
      headers: incoming.headers,
      body: Buffer.concat(await incoming.toArray()).toString(),
    };
    requests.push(request);
    respond(response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  t.after(close);
  const url = `http://127.0.0.1:${server.address().port}`;
  const rolecall = new Rolecall({ url, token: TOKEN, ...options });
  return { url, rolecall, app: rolecall.app('acme'), requests, close };
}

export function json(body, status = 200) {
  return (response) => response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
