import { TOTP } from 'otpauth';

import { addPasskey, plugInAuthenticator } from '../support/factors';
import { test as base, expect, withAndWithoutScript } from '../support/fixtures';
import { inspect } from '../support/inspect';
import { freePort } from '../support/processes';
import { DOMAIN, type Proxy, startProxy } from '../support/proxies';
import type { Server } from '../support/server';
import * as ui from '../support/steps';
import { PASSWORD, type Person, type Team, call } from '../support/team';
import { Wiki } from '../support/wiki';

const PROGRAMS = ['nginx', 'Caddy'] as const;
/** Near the limit of 8,000 bytes, and half as long again once escaped. */
const DASHBOARD = `/dash?${'f=%22a+b%22&'.repeat(650)}z=1#/view/7`;

const test = base.extend<Proxy & { demand: string; port: number; wiki: Wiki }>({
  program: ['nginx', { option: true }],
  files: ['shipped', { option: true }],
  demand: ['role=viewer', { option: true }],
  port: async ({}, use) => use(await freePort()),

  settings: async ({ port }, use) =>
    use({ ROLECALL_PUBLIC_URL: `http://auth.${DOMAIN}:${port}`, ROLECALL_COOKIE_DOMAIN: DOMAIN }),

  // Automatic, so that it outlasts the browser and its open stream.
  wiki: [
    async ({ program, files, demand, port, server, team }, use) => {
      const wiki = new Wiki(port);
      const places = { port, demand, appId: team.appId, rolecall: new URL(server.direct).host, application: await wiki.start() };
      const stopProxy = await startProxy({ program, files }, places);
      await use(wiki);
      await stopProxy();
      wiki.stop();
    },
    { auto: true },
  ],
});

/** The session's cookie, as `name=value`. */
async function sessionOf(server: Server, { email, password }: Person): Promise<string> {
  const reply = await fetch(`${server.direct}/fn/public/login`, { method: 'POST', body: new URLSearchParams({ email, password }) });
  return reply.headers.getSetCookie()[0].split(';')[0];
}

/** The `Authorization` header of a token capped at viewer, whose user has the custom role `editor`. */
async function cappedEditor(server: Server, team: Team): Promise<string[]> {
  const ada = await team.add('Ada Byron', 'user');
  await team.api('POST', `${team.app}/roles`, { name: 'editor' });
  await team.api('PATCH', `${team.app}/members/${ada.id}`, { custom_roles: ['editor'] });
  const { token } = await call<Person>(server, 'POST', '/api/me/tokens', { name: 'Reader', max_role: 'viewer' }, ada.token);
  return ['Authorization', `Bearer ${token}`];
}

const CLAIMS_TO_READ = ['X-Forwarded-Method', 'GET', 'X-Original-Method', 'GET', 'X-Original-URL', ''];

for (const program of PROGRAMS) {
  test.describe(program, () => {
    test.use({ program });

    withAndWithoutScript(() => {
      test('sends a browser to sign in and back, and tells a removed member why not', async ({ page, team, wiki }) => {
        const zoe = await team.add('Zoë 100% 山田', 'reviewer', 'zoe@example.com');
        const notes = `${wiki.origin}/notes?a=1&b=x%20y#top`;
        await page.setExtraHTTPHeaders({ 'Remote-Role': 'owner' });
        await page.goto(notes);
        expect(wiki.seen).toEqual([]);
        await ui.enterPassword(page, zoe);
        await expect(ui.heading(page)).toHaveText('Wiki');
        await expect(page).toHaveURL(notes);

        await ui.submit(page, 'Save');
        await expect.poll(() => wiki.seen.length).toBe(2);
        const headers = wiki.seen[1];
        expect(headers).toMatchObject({ 'remote-user': zoe.id, 'remote-email': zoe.email, 'remote-role': 'reviewer' });
        expect(decodeURIComponent(String(headers['remote-name']))).toBe(zoe.name);
        expect(headers.cookie).toMatch(/^theme=dark;?$/);

        await team.api('DELETE', `${team.app}/members/${zoe.id}`);
        const other = `${wiki.origin}/other?a=1#part`;
        expect((await page.goto(other))?.status()).toBe(403);
        expect(wiki.seen).toHaveLength(2);
        await expect(page.getByText('You need to be a member of this app.')).toBeVisible();
        await ui.link(page, 'Use another account').click();
        await ui.enterPassword(page, team.root);
        await expect(ui.heading(page)).toHaveText('Wiki');
        await expect(page).toHaveURL(ui.withoutScript.has(page.context()) ? other.split('#')[0] : other);
      });

      test('keeps a long query and the fragment through a sign-in with a code', async ({ page, team, wiki }) => {
        const totp = new TOTP(await team.api<{ secret: string }>('POST', '/me/totp', { password: PASSWORD }));
        const { recovery_codes } = await team.api<{ recovery_codes: string[] }>('POST', '/me/totp/confirm', { code: totp.generate() });
        await page.goto(wiki.origin + DASHBOARD);
        await ui.enterPassword(page, team.root);
        await ui.submit(page, 'Sign in', { Code: recovery_codes[0] });
        await expect(ui.heading(page)).toHaveText('Wiki');
        await expect(page).toHaveURL(wiki.origin + DASHBOARD);
      });
    });

    test('leads to a second factor and back, and a passkey keeps the address', async ({ page, team, wiki }) => {
      const ada = await team.add('Ada Byron', 'user');
      const totp = new TOTP(await team.api<{ secret: string }>('POST', '/me/totp', { password: PASSWORD }));
      await team.api('POST', '/me/totp/confirm', { code: totp.generate() });
      await team.api('PATCH', team.app, { require_second_factor: true });
      await plugInAuthenticator(page);
      await page.goto(wiki.origin + DASHBOARD);
      await ui.enterPassword(page, ada);
      await expect(ui.heading(page)).toHaveText('A second factor is required');
      await inspect(page, `proxy-${program}-denied`);
      await ui.link(page, 'Add a second factor').click();
      await ui.arriveAt(page, 'Your account');
      await expect(ui.link(page, 'Back to the application')).toBeInViewport();
      await inspect(page, `proxy-${program}-way-back`);
      await addPasskey(page, 'Laptop');
      await expect(ui.toast(page)).toContainText('passkey');
      await ui.link(page, 'Back to the application').click();
      await expect(ui.heading(page)).toHaveText('Wiki');
      await expect(page).toHaveURL(wiki.origin + DASHBOARD);

      await page.context().clearCookies();
      await page.reload();
      await ui.arriveAt(page, 'Sign in');
      await ui.submit(page, 'Use a passkey');
      await expect(ui.heading(page)).toHaveText('Wiki');
      await expect(page).toHaveURL(wiki.origin + DASHBOARD);
    });

    test('goes on when another tab has signed in, and stops where the cookie does not reach', async ({ page, server, team, wiki }) => {
      const [name, value] = (await sessionOf(server, team.root)).split('=');
      await ui.visit(page, `${wiki.origin}/first#top`);
      await page.context().addCookies([{ name, value, domain: `.${DOMAIN}`, path: '/' }]);
      await page.reload();
      await expect(page).toHaveURL(`${wiki.origin}/first#top`);

      await page.context().clearCookies();
      await page.context().addCookies([{ name, value, url: server.origin }]);
      await page.goto(`${wiki.origin}/second`);
      await expect(page.getByText('The application sent you back here.')).toBeVisible();
      await ui.enterPassword(page, team.root);
      await expect(page).toHaveURL(`${wiki.origin}/second`);
    });

    test('passes live updates on', async ({ page, team }) => {
      await Promise.all([page.waitForResponse('**/events'), ui.signIn(page, team.root, `${team.app}/members`)]);
      await team.add('Ada Byron', 'user');
      await expect(ui.row(page, 'Ada Byron')).toBeVisible();
    });

    test('removes every spelling of who the visitor is, and of where they come from', async ({ server, team, wiki }) => {
      const ada = await team.add('Ada Byron', 'viewer');
      const { email_verified } = await team.api<{ email_verified: boolean }>('GET', `/users/${ada.id}`);
      const truth = {
        'remote-user': ada.id,
        'remote-email': ada.email,
        'remote-email-verified': `${email_verified}`,
        'remote-name': ada.name,
        'remote-role': 'viewer',
        'x-forwarded-for': '127.0.0.1',
        'x-forwarded-host': wiki.host,
        'x-forwarded-proto': 'http',
      };
      const spellings = (name: string) => ['-', '_', '.'].flatMap((mark) => [name.replace('-', mark), name.replaceAll('-', mark)]);
      const forged = Object.keys(truth).flatMap(spellings).flatMap((name) => [name.toUpperCase(), 'forged']);
      const dropping = ['Connection', 'close, Remote-Role, remote-email-verified'];
      const { seen } = await wiki.ask('GET', ['Cookie', await sessionOf(server, ada), ...forged, ...dropping]);
      expect(seen).toMatchObject(truth);
      expect(JSON.stringify(seen)).not.toContain('forged');
    });

    test("keeps Rolecall's credentials from the application, and leaves it its own", async ({ server, team, wiki }) => {
      const session = await sessionOf(server, team.root);
      const ours = ['', '__Secure-', '__Host-'].flatMap((prefix) =>
        ['session', 'device', 'flash'].map((name) => `${prefix}rolecall_${name}=secret`),
      );
      const own = ['a=1', 'my_rolecall_session=2', 'rolecall_session_hint=3', 'b=rolecall_session=4', `c="${'x'.repeat(5_000)}"`];
      const mixed = [...ours, ...ours].flatMap((cookie, position) => [cookie, `own${position}=${position}`]);
      for (const lines of [
        [[...ours, ...own, session].join('; ')],
        [[...own, ...mixed, session].join('; ')],
        [[...mixed, session, ...own].join(';')],
        [ours.join('; '), own.join('; '), `${ours[3]}; ${session}; z=9`],
      ]) {
        const { seen } = await wiki.ask('GET', lines.flatMap((line) => ['Cookie', line]));
        const cookies = (header: string) => header.split(/; ?/).filter(Boolean);
        const others = cookies(lines.join(';')).filter((cookie) => cookie !== session && !ours.includes(cookie));
        expect(cookies(seen?.cookie ?? '')).toEqual(others);
      }

      const ownToken = await wiki.ask('GET', ['Cookie', session, 'Authorization', 'Bearer its-own']);
      expect(ownToken.seen?.authorization).toBe('Bearer its-own');
      const personalToken = await wiki.ask('GET', await cappedEditor(server, team));
      expect([personalToken.status, personalToken.seen?.authorization]).toEqual([200, undefined]);
    });

    test('passes large bodies and WebSockets on', async ({ server, team, wiki }) => {
      const cookie = ['Cookie', await sessionOf(server, team.root)];
      expect((await wiki.ask('POST', cookie, 'x'.repeat(2_100_000))).headers['body-length']).toBe('2100000');
      expect(await wiki.echo(cookie, 'Hello')).toBe('Hello');
      expect(wiki.seen[1]['remote-user']).toBe(team.root.id);
      await expect(wiki.echo([], 'Hello')).rejects.toThrow('Not upgraded: 302');
    });

    test.describe('asking for a custom role', () => {
      test.use({ demand: 'role=editor' });

      test('lets a token that is capped at viewer only read', async ({ server, team, wiki }) => {
        const token = await cappedEditor(server, team);
        expect((await wiki.ask('GET', token)).status).toBe(200);
        const { status, body, seen } = await wiki.ask('DELETE', [...token, ...CLAIMS_TO_READ]);
        expect([status, seen]).toEqual([403, undefined]);
        expect(JSON.parse(body)).toMatchObject({ error: { code: 'forbidden' } });
      });

      test.describe('with the file of 0.1.0', () => {
        test.use({ files: 'released' });

        test('still works, and lets nothing be forged', async ({ server, team, wiki }) => {
          const cookie = ['Cookie', await sessionOf(server, team.root)];
          expect((await wiki.ask('GET', [])).headers.location).toBe(`${server.origin}/login?next=${encodeURIComponent(`${wiki.origin}/`)}`);
          expect((await wiki.ask('POST', cookie)).seen).toMatchObject({ 'remote-user': team.root.id });
          for (const name of ['Remote_Role', 'Remote.Role', 'Remote-Email-Verified']) {
            expect(JSON.stringify(await wiki.ask('GET', [...cookie, name, 'forged']))).not.toContain('forged');
          }
          expect((await wiki.ask('DELETE', [...(await cappedEditor(server, team)), ...CLAIMS_TO_READ])).status).toBe(403);
        });
      });
    });
  });
}
