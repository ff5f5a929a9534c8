import { once } from 'node:events';
import { type IncomingMessage, type Server as Site, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

import type { Page } from '@playwright/test';

import { test as base, expect } from './fixtures';
import type { Server } from './server';
import * as ui from './steps';
import { type Team, request } from './team';

type Fields = Record<string, string>;

export interface Client {
  id: string;
  secret?: string;
}

interface Tokens {
  access_token: string;
  id_token: string;
  error?: string;
}

const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code';
export const OPEN_REGISTRATION = { ROLECALL_CLIENT_REGISTRATION: 'open' };
export const MCP_SERVER = 'https://mcp.example.com/tools';
/** Only a site beyond loopback is warned of. No test follows the link, and the name cannot resolve. */
export const REMOTE_CALLBACK = 'https://agent.invalid/callback';
/** The example of RFC 7636. */
const PKCE = { verifier: 'dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk', challenge: 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM' };

export async function post<T = Tokens>(server: Server, path: string, client: Client, fields: Fields): Promise<T> {
  const body = new URLSearchParams({ client_id: client.id, ...(client.secret && { client_secret: client.secret }), ...fields });
  return (await (await fetch(server.direct + path, { method: 'POST', body })).json()) as T;
}

export async function register(server: Server, name: string, ...redirect_uris: string[]): Promise<Client> {
  const metadata = { client_name: name, redirect_uris, token_endpoint_auth_method: 'none' };
  const reply = await request(server, 'POST', '/oauth/register', metadata);
  expect(reply.status).toBe(201);
  return { id: ((await reply.json()) as { client_id: string }).client_id };
}

const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const originOf = (site: Site) => `http://127.0.0.1:${(site.address() as AddressInfo).port}`;

/** Stands in for an application. It is on 127.0.0.1 and Rolecall on localhost, so a browser takes them for two sites. */
export class Application {
  client!: Client;
  private readonly sites = [0, 1].map(() => createServer((asked, reply) => void this.answer(asked, reply)));

  private constructor(private readonly server: Server) {}

  /** As a client of the team's app. */
  static async start(server: Server, team: Team, name = 'Team wiki'): Promise<Application> {
    const self = new Application(server);
    await Promise.all(self.sites.map((site) => once(site.listen(0, '127.0.0.1'), 'listening')));
    self.client = await team.api<Client>('POST', `${team.app}/clients`, {
      name,
      redirect_uris: [self.callback, self.relay],
      post_logout_redirect_uris: [self.relay],
      grant_types: ['authorization_code', 'refresh_token', DEVICE_GRANT],
      audiences: [MCP_SERVER],
    });
    return self;
  }

  get origin(): string {
    return originOf(this.sites[0]);
  }

  get thirdOrigin(): string {
    return originOf(this.sites[1]);
  }

  get callback(): string {
    return `${this.origin}/callback`;
  }

  /** A callback that redirects on to the third origin. */
  get relay(): string {
    return `${this.origin}/relay`;
  }

  private async answer(asked: IncomingMessage, reply: ServerResponse): Promise<void> {
    const { pathname, search, searchParams } = new URL(asked.url!, this.origin);
    if (pathname === '/relay') return void reply.writeHead(302, { location: `${this.thirdOrigin}/callback${search}` }).end();
    const fields = Object.fromEntries(asked.method === 'POST' ? new URLSearchParams(await text(asked)) : searchParams);
    const inputs = Object.entries(fields).map(([name, value]) => `<input type="hidden" name="${name}" value="${escaped(value)}">`);
    const content =
      pathname === '/callback'
        ? `<h1>Application</h1><pre>${escaped(JSON.stringify({ method: asked.method, ...fields }))}</pre>`
        : `<form method="post" action="${this.server.origin + pathname}">${inputs.join('')}<button>Send</button></form>`;
    reply.writeHead(200, { 'content-type': 'text/html' }).end(`<link rel="icon" href="data:,">${content}`);
  }

  /** The path that starts a sign-in. */
  authorize(fields: Fields = {}): string {
    const client = { client_id: this.client.id, redirect_uri: this.callback, response_type: 'code', scope: 'openid profile email' };
    const pkce = { code_challenge: PKCE.challenge, code_challenge_method: 'S256' };
    return `/oauth/authorize?${new URLSearchParams({ ...client, ...pkce, state: 'first', ...fields })}`;
  }

  logout(fields: Fields = {}): string {
    const client = { client_id: this.client.id, post_logout_redirect_uri: this.relay };
    return `/oauth/logout?${new URLSearchParams({ ...client, state: 'left', ...fields })}`;
  }

  /** Sends the path's query to Rolecall as a form on the application's own page. */
  async postFrom(page: Page, path: string): Promise<void> {
    await page.goto(this.origin + path);
    await ui.submit(page, 'Send');
  }

  /** Waits until the browser is back, and gives what it brought. */
  async arrival(page: Page): Promise<Fields> {
    await expect(ui.heading(page)).toHaveText('Application');
    return JSON.parse(await page.locator('pre').innerText()) as Fields;
  }

  async redeem(page: Page, expected: Fields = {}, redirect_uri = this.callback): Promise<Tokens> {
    const fields = await this.arrival(page);
    expect(fields).toMatchObject({ state: 'first', iss: this.server.origin, ...expected });
    const grant = { grant_type: 'authorization_code', code: fields.code, code_verifier: PKCE.verifier, redirect_uri };
    const tokens = await post(this.server, '/oauth/token', this.client, grant);
    expect(tokens).toHaveProperty('access_token');
    return tokens;
  }

  /** Whose address the tokens give, while they hold. */
  async userOf({ access_token }: Tokens): Promise<string | undefined> {
    const reply = await request(this.server, 'GET', '/oauth/userinfo', undefined, access_token);
    return reply.ok ? ((await reply.json()) as { email: string }).email : undefined;
  }

  async startDevice() {
    const { user_code, device_code } = await post<Fields>(this.server, '/oauth/device', this.client, { scope: 'openid profile email' });
    return { userCode: user_code, poll: () => post(this.server, '/oauth/token', this.client, { grant_type: DEVICE_GRANT, device_code }) };
  }

  stop(): void {
    for (const site of this.sites) site.close().closeAllConnections();
  }
}

export const test = base.extend<{ application: Application }>({
  application: async ({ server, team }, use) => {
    const application = await Application.start(server, team);
    await use(application);
    application.stop();
  },
});

export async function consent(page: Page, answer: 'Allow' | 'Deny' = 'Allow', client = 'Team wiki'): Promise<void> {
  await ui.arriveAt(page, `Allow ${client}?`);
  await ui.submit(page, answer);
}
