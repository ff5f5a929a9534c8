import { once } from 'node:events';
import { type IncomingHttpHeaders, type IncomingMessage, type Server, createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';

import { DOMAIN } from './proxies';

/** Names and values in turn, so that a name can be repeated and spelled in any way. */
type RawHeaders = string[];

/** An application with no sign-in of its own, behind the proxy on `port`. */
export class Wiki {
  /** The headers of each request that got through. */
  readonly seen: IncomingHttpHeaders[] = [];
  readonly host: string;
  readonly origin: string;
  private readonly site: Server;

  constructor(private readonly port: number) {
    this.host = `wiki.${DOMAIN}:${port}`;
    this.origin = `http://${this.host}`;
    this.site = createServer({ maxHeaderSize: 65_536 }, (asked, reply) => {
      this.seen.push(asked.headers);
      void buffer(asked).then(({ length }) => {
        reply.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'theme=dark', 'body-length': length });
        reply.end('<link rel="icon" href="data:,"><h1>Wiki</h1><form method="post"><button name="a">Save</button></form>');
      });
    }).on('upgrade', ({ headers }: IncomingMessage, socket: Duplex) => {
      this.seen.push(headers);
      socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
      socket.once('data', (message) => socket.end(message));
    });
  }

  /** Resolves with its own address. */
  async start(): Promise<string> {
    await once(this.site.listen(0, '127.0.0.1'), 'listening');
    return `127.0.0.1:${(this.site.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.site.close();
  }

  private open(method: string, headers: RawHeaders) {
    const raw = ['Host', this.host, ...headers] as unknown as IncomingHttpHeaders;
    return request({ host: '127.0.0.1', port: this.port, agent: false, method, headers: raw });
  }

  /** Asks through the proxy, as a program would. `seen` is what reached the wiki, if anything did. */
  async ask(method: string, headers: RawHeaders, body = '') {
    const before = this.seen.length;
    const sent = this.open(method, [...headers, 'Content-Length', `${body.length}`]).end(body);
    const [reply] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: reply.statusCode, headers: reply.headers, body: await text(reply), seen: this.seen.at(before) };
  }

  /** Upgrades a connection through the proxy, and resolves with what comes back on it. */
  async echo(headers: RawHeaders, message: string): Promise<string> {
    const sent = this.open('GET', [...headers, 'Connection', 'Upgrade', 'Upgrade', 'websocket']).end();
    sent.on('response', ({ statusCode }) => sent.destroy(new Error(`Not upgraded: ${statusCode}`)));
    const [, socket] = (await once(sent, 'upgrade')) as [IncomingMessage, Duplex];
    socket.write(message);
    return text(socket);
  }
}
