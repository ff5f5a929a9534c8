import { ROLES, demoApi, signInOf, tour } from '../support/demo';
import { addPasskey, beginTotp, confirmTotp, plugInAuthenticator } from '../support/factors';
import { expect } from '../support/fixtures';
import { inspect, inspectWithOverlays } from '../support/inspect';
import { MCP_SERVER, OPEN_REGISTRATION, REMOTE_CALLBACK, register, test } from '../support/oauth';
import { firstRunLink } from '../support/server';
import * as ui from '../support/steps';
import { PASSWORD } from '../support/team';
import { joinByShownLink, mailInviteToAnotherApp } from '../support/unverified';

test.describe.configure({ timeout: 300_000 });

test.describe('on the demo', () => {
  test.use({ command: 'demo' });

  for (const role of ROLES) {
    test(`every page, dialog and menu as ${role}`, async ({ page, server }) => {
      await ui.signIn(page, signInOf(server, role));
      for (const { name, path, status } of await tour(server, role)) {
        expect((await ui.visit(page, path))?.status(), path).toBe(status);
        // The frame's menus come along once, on a page where they list an app's sections.
        await inspectWithOverlays(page, `${role}-${name}`, name === 'overview' ? 'body' : 'main');
        if (name === 'resources') {
          await ui.link(page, /^(Share|Access) /).first().click();
          await expect(page.locator('#share:modal')).toBeVisible();
          await inspectWithOverlays(page, `${role}-share`, '#share');
        }
      }
    });
  }

  test('an archived app', async ({ page, server }) => {
    const { api, app } = await demoApi(server);
    await api('POST', `${app}/archive`);
    await ui.signIn(page, signInOf(server, 'owner'));
    for (const name of ['', '/members', '/settings']) {
      await ui.visit(page, app + name);
      await expect(page.getByText('This app is archived')).toBeVisible();
      await inspect(page, `archived${name.replace('/', '-')}`);
    }
  });

  test('what appears after an action', async ({ page, server }) => {
    const { app } = await demoApi(server);
    await ui.signIn(page, signInOf(server, 'owner'), `${app}/members`);
    await ui.submit(await ui.openDialog(page, 'Invite'), 'Create invite', { Email: 'uma@example.com' });
    await expect(page.getByRole('alert')).toBeVisible();
    await inspect(page, 'step-invite-refused');
    await ui.submit(page, 'Create invite', { Email: 'ada@example.com' });
    await expect(ui.button(page, 'Copy')).toBeVisible();
    await inspect(page, 'step-invite-link');
    await ui.submit(page, 'Done');

    const pasted = 'Ben Okri <ben@example.com>, uma@example.com, nonsense@';
    await ui.submit(await ui.openDialog(page, 'Invite many'), 'Preview', { 'Paste addresses': pasted });
    await expect(ui.button(page, 'Back')).toBeVisible();
    await inspect(page, 'step-bulk-preview');
    await ui.submit(page, 'Create 1 invite');
    await expect(ui.button(page, 'Download result')).toBeVisible();
    await inspect(page, 'step-bulk-done');

    await ui.visit(page, `${app}/resources?share=task/reconcile`);
    await inspectWithOverlays(page, 'step-share', '#share');

    await ui.visit(page, `${app}/permissions`);
    await ui.submit(page, 'Check', { Member: 'uma@example.com', Action: 'update', Entity: 'invoice', Record: '{"total": 5}' });
    await expect(page.getByText('On SQLite')).toBeVisible();
    await inspect(page, 'step-trial');

    await page.setViewportSize({ width: 390, height: 800 });
    await expect(ui.sidebar(page)).toBeHidden();
    await ui.submit(page, 'Menu');
    await expect(ui.sidebar(page)).toBeVisible();
  });
});

test('the cards and the API reference', async ({ page, team, mailbox }) => {
  await team.api('POST', `${team.app}/invites`, { email: 'ada@example.com', role: 'reviewer' });
  await team.api('POST', '/auth/forgot-password', { email: team.root.email });
  const user = await team.api<{ setup_url: string }>('POST', '/users', { email: 'ben@example.com', name: 'Ben Okri' });
  const cards = {
    login: '/login',
    'after-reset': '/login?reset=provider',
    'closed-sign-up': '/sign-up',
    forgot: '/forgot',
    invite: await mailbox.takeLink('ada@example.com', /invited/),
    reset: await mailbox.takeLink(team.root.email, /Reset/),
    setup: user.setup_url,
    'dead-link': '/invite?token=unknown',
    unknown: '/nowhere',
  };
  for (const [name, url] of Object.entries(cards)) {
    await ui.visit(page, url);
    await inspect(page, `card-${name}`);
  }
  await page.goto('/api/docs');
  await page.getByText('/api/auth/login').first().click();
  await inspect(page, 'api-reference');
});

test('an unverified account, to its holder, its mailbox and a superadmin', async ({ page, server, team, mailbox }) => {
  const holder = await joinByShownLink(server, team);
  await ui.signIn(page, holder, '/settings/account');
  await ui.submit(page, 'Send verification mail');
  await inspect(page, 'unverified-account');
  await ui.signOut(page);
  const { reset_url } = await team.api<{ reset_url: string }>('POST', `/users/${holder.id}/reset-link`);
  const cards = {
    verify: await mailbox.takeLink(holder.email, /Verify/),
    invite: await mailInviteToAnotherApp(team, mailbox, holder.email),
    reset: reset_url,
  };
  for (const [name, url] of Object.entries(cards)) {
    await ui.visit(page, url);
    await inspectWithOverlays(page, `unverified-${name}`);
  }
  await ui.signIn(page, team.root, `/settings/users/${holder.id}/edit`);
  await inspectWithOverlays(page, 'unverified-user');
});

test('the first run, second factors and a one-time link', async ({ page, server }) => {
  await plugInAuthenticator(page);
  await ui.visit(page, firstRunLink(server));
  await inspect(page, 'card-first-run');
  await ui.submit(page, 'Create account', { Name: 'Sam Rivera', Email: 'sam@example.com', Password: PASSWORD });
  await ui.arriveAt(page, 'Your apps');
  await inspect(page, 'step-no-apps');

  await ui.link(page, 'Your account').click();
  const totp = await beginTotp(page);
  await inspect(page, 'step-totp');
  const [recoveryCode] = await confirmTotp(page, totp);
  await inspect(page, 'step-recovery-codes');
  await ui.submit(page, 'Done');
  await addPasskey(page, 'Work laptop');
  await expect(ui.field(page, 'Code')).toBeFocused();
  await inspect(page, 'step-passkey-code');
  await ui.submit(page.getByRole('dialog'), 'Continue', { Code: recoveryCode });
  await expect(ui.button(page, 'Remove Work laptop')).toBeVisible();
  await inspectWithOverlays(page, 'step-factors');

  await ui.visit(page, '/settings/users/new');
  await ui.submit(page, 'Add user', { Name: 'Ada Byron', Email: 'ada@example.com' });
  await ui.arriveAt(page, 'Setup link');
  await inspect(page, 'step-setup-link');
});

test.describe('OpenID Connect', () => {
  test.use({ settings: OPEN_REGISTRATION });

  test('the pages of clients', async ({ page, server, team }) => {
    await ui.signIn(page, team.root, `${team.app}/clients`);
    await inspectWithOverlays(page, 'oauth-no-clients');
    const values = { Name: 'Team wiki', 'Redirect URIs': 'https://wiki.example.com/callback' };
    await ui.submit(await ui.openDialog(page, 'New client'), 'Create client', values);
    await page.getByText('Grafana').click();
    await inspect(page, 'oauth-new-client');
    await ui.visit(page, page.url());
    await inspectWithOverlays(page, 'oauth-client');

    await team.api('POST', '/clients', { name: 'Portal', redirect_uris: ['https://example.com/callback'], trusted: true });
    await register(server, 'W'.repeat(200), `https://example.com/${'w'.repeat(200)}`);
    await ui.visit(page, '/settings/clients');
    await inspect(page, 'oauth-clients');
    await ui.link(page, /Not vetted/).click();
    await expect(ui.field(page, 'Client ID')).toBeVisible();
    await inspect(page, 'oauth-self-registered');
  });

  test('the cards on the way to and from a client', async ({ page, server, team, application }) => {
    const ada = await team.add('Ada Byron', 'viewer');
    const look = async (cards: Record<string, string>) => {
      for (const [name, url] of Object.entries(cards)) {
        await page.goto(url);
        await inspect(page, `oauth-${name}`);
      }
    };
    const agent = await register(server, 'Research agent', REMOTE_CALLBACK);
    const asAgent = { client_id: agent.id, redirect_uri: REMOTE_CALLBACK };
    await look({ 'signed-out': '/logout', login: application.authorize({ prompt: 'create' }) });
    await ui.signIn(page, ada);
    await look({
      'dead-end': application.authorize({ redirect_uri: REMOTE_CALLBACK }),
      leaving: application.authorize(asAgent),
      unvetted: application.authorize({ ...asAgent, resource: MCP_SERVER }),
      logout: application.logout({ post_logout_redirect_uri: REMOTE_CALLBACK }),
      'device-code': '/device?user_code=wrong',
      device: `/device?user_code=${(await application.startDevice()).userCode}`,
      consent: application.authorize({ scope: 'openid profile offline_access' }),
    });
    await ui.submit(page, 'Allow');
    await application.arrival(page);
    await ui.visit(page, '/settings/account');
    await inspectWithOverlays(page, 'oauth-grants', '#applications');
    await team.api('DELETE', `${team.app}/members/${ada.id}`);
    await look({ refused: application.authorize() });
  });
});

test('long names do not widen a page', async ({ page, team }) => {
  const name = 'W'.repeat(200);
  const person = await team.add(name, 'app_admin', `${'w'.repeat(60)}@example.com`);
  await team.api('PATCH', team.app, { name });
  await team.api('POST', `${team.app}/roles`, { name: 'w'.repeat(40) });
  await team.api('PATCH', `${team.app}/members/${person.id}`, { custom_roles: ['w'.repeat(40)] });
  await team.api('POST', `${team.app}/invites`, { email: `${'v'.repeat(60)}@example.com`, role: 'user' });
  await team.api('PUT', `${team.app}/resources/project/${'w'.repeat(100)}`, { name });
  await ui.signIn(page, team.root);
  const paths = ['', '/members', '/resources', '/audit'].map((section) => team.app + section);
  for (const [position, path] of ['/', '/settings/users', ...paths].entries()) {
    await ui.visit(page, path);
    await inspect(page, `long-${position}`);
  }
});
