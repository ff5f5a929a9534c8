import { once } from 'node:events';
import { type IncomingHttpHeaders, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

import { test as base, expect, withAndWithoutScript } from '../support/fixtures';
import { startNginx } from '../support/nginx';
import { freePort } from '../support/processes';
import * as ui from '../support/steps';

// Chromium takes every name under `localhost` for loopback.
const DOMAIN = 'rolecall.localhost';

interface Wiki {
  url: string;
  /** The headers of each request that got through. */
  seen: IncomingHttpHeaders[];
}

const test = base.extend<{ port: number; wiki: Wiki }>({
  port: async ({}, use) => use(await freePort()),

  settings: async ({ port }, use) =>
    use({ ROLECALL_PUBLIC_URL: `http://auth.${DOMAIN}:${port}`, ROLECALL_COOKIE_DOMAIN: DOMAIN }),

  // Automatic, so that it outlasts the browser and its open stream.
  wiki: [
    async ({ port, server, team }, use) => {
      const seen: IncomingHttpHeaders[] = [];
      const site = createServer(({ headers }, reply) => {
        seen.push(headers);
        reply.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'theme=dark' });
        reply.end('<link rel="icon" href="data:,"><h1>Wiki</h1><form method="post"><button name="a">Save</button></form>');
      });
      await once(site.listen(0, '127.0.0.1'), 'listening');
      const stopNginx = await startNginx({
        'http://127.0.0.1:3000': server.direct,
        'http://127.0.0.1:8080': `http://127.0.0.1:${(site.address() as AddressInfo).port}`,
        '443 ssl': `127.0.0.1:${port}`,
        'example.com': DOMAIN,
        APP_ID: team.appId,
      });
      await use({ url: `http://wiki.${DOMAIN}:${port}/notes?a=1&b=x%20y`, seen });
      await stopNginx();
      site.close();
    },
    { auto: true },
  ],
});

withAndWithoutScript(() => {
  test('nginx sends a browser to sign in and back, and shuts out a removed member', async ({ page, team, wiki }) => {
    const zoe = await team.add('Zoë 100% 山田', 'reviewer', 'zoe@example.com');
    await page.setExtraHTTPHeaders({ 'Remote-Role': 'owner' });
    await page.goto(wiki.url);
    expect(wiki.seen).toEqual([]);
    await ui.enterPassword(page, zoe);
    await expect(ui.heading(page)).toHaveText('Wiki');
    await expect(page).toHaveURL(wiki.url);

    await ui.submit(page, 'Save');
    await expect.poll(() => wiki.seen.length).toBe(2);
    const headers = wiki.seen[1];
    expect(headers).toMatchObject({ 'remote-user': zoe.id, 'remote-email': zoe.email, 'remote-role': 'reviewer' });
    expect(decodeURIComponent(String(headers['remote-name']))).toBe(zoe.name);
    expect(headers.cookie).toMatch(/^theme=dark;?$/);

    await team.api('DELETE', `${team.app}/members/${zoe.id}`);
    expect((await page.goto(wiki.url))?.status()).toBe(403);
    expect(wiki.seen).toHaveLength(2);
  });
});

test('live updates pass through nginx', async ({ page, team }) => {
  await Promise.all([page.waitForResponse('**/events'), ui.signIn(page, team.root, `${team.app}/members`)]);
  await team.add('Ada Byron', 'user');
  await expect(ui.row(page, 'Ada Byron')).toBeVisible();
});
