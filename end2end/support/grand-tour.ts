import type { Page } from '@playwright/test';
import type { ParsedMail } from 'mailparser';
import { TOTP } from 'otpauth';

import { expect } from './fixtures';
import { ACTION, ENTITY, type GreekTeam, TYPE, address, fillInGreek } from './greek-team';
import type { Mailbox } from './mailbox';
import { MCP_SERVER, OPEN_REGISTRATION, REMOTE_CALLBACK } from './oauth';
import { test as base, enterAtCorp } from './providers';
import { type Server, find, firstRunLink } from './server';
import * as ui from './steps';
import { type Credentials, PASSWORD, call } from './team';

export const TOUR_SETTINGS = { ...OPEN_REGISTRATION, ROLECALL_SIGN_UP: 'παράδειγμα.ελ', ROLECALL_OUTBOUND_ALLOW: '127.0.0.1' };

type Look = (name: string) => Promise<void>;

/** Leads through every page and calls `look` at each. It finds its way without a word, so it works in any language. */
export class GrandTour {
  constructor(
    private readonly page: Page,
    private readonly server: Server,
    private readonly mailbox: Mailbox,
    readonly data: GreekTeam,
    private readonly look: Look,
  ) {}

  private async stop(name: string, path: string, status = 200): Promise<void> {
    expect((await ui.visit(this.page, path))?.status(), name).toBe(status);
    await this.look(name);
  }

  /** A page that is never hydrated. */
  private async plainStop(name: string, path: string, status = 200): Promise<void> {
    expect((await this.page.goto(path))?.status(), name).toBe(status);
    await this.look(name);
  }

  /** Sends the form of this server function, and looks once `outcome` shows. */
  private async send(action: string, fields: Record<string, string>, outcome: string): Promise<void> {
    const form = this.page.locator(`form[action$="/${action}"]`).first();
    await form.evaluate((form) => form.checkVisibility() || form.closest('dialog')?.showModal());
    for (const [name, value] of Object.entries(fields)) await form.locator(`[name="${name}"]`).fill(value);
    const answered = this.page.waitForResponse(`**/${action}`);
    await form.locator('button:not([type=button])').last().click();
    await answered;
    await expect(this.page.locator('[aria-busy]')).toHaveCount(0);
    await expect(this.page.locator(outcome).filter({ visible: true }).first(), action).toBeVisible();
    await this.page.waitForLoadState();
    await ui.hydrated(this.page);
    await this.look(`after-${action.replace('/', '-')}`);
  }

  private async refuse(action: string, fields: Record<string, string> = {}): Promise<void> {
    await this.send(action, fields, `form[action$="/${action}"] [role=alert]`);
    await this.page.evaluate(() => document.querySelector<HTMLDialogElement>('dialog[open]')?.close());
  }

  private async signIn({ email, password }: Credentials): Promise<void> {
    await this.page.context().clearCookies();
    await ui.visit(this.page, '/login');
    await this.send('login', { email, password }, '.frame');
  }

  async signedOut(): Promise<void> {
    const { page, mailbox } = this;
    const { team, member, pending, application, provider } = this.data;
    await this.stop('login', application.authorize({ prompt: 'login' }));
    await this.refuse('login', { email: member.email, password: 'not this one' });
    await this.stop('forgot', '/forgot');
    await this.send('forgot', { email: member.email }, '.alert');
    await this.stop('reset', await mailbox.linkTo('/reset', address(3)));
    await this.refuse('reset', { new_password: '123' });
    await this.stop('sign-up', '/sign-up');
    await this.send('sign-up', { email: address(8) }, '.alert');
    await this.stop('sign-up-link', await mailbox.linkTo('/setup', address(8)));
    await this.stop('setup', pending.setup_url);
    await this.stop('invite', await mailbox.linkTo('/invite', address(6)));
    await this.stop('verify', await mailbox.linkTo('/verify-email', address(7)));
    await this.stop('dead-link', '/invite?token=0', 400);
    await this.stop('signed-out', '/logout');
    await this.plainStop('dead-end', application.authorize({ redirect_uri: REMOTE_CALLBACK }), 400);

    await team.add('Ίων Σπανός', 'viewer', '9@example.com');
    await page.goto(application.callback);
    await page.evaluate((url) => location.assign(url), `${this.server.origin}/oauth/providers/${provider.id}/sign-in`);
    await page.locator('.providers a').waitFor();
    await this.look('provider-ask-first');
    await page.locator('.providers a').click();
    await enterAtCorp(page, '9');
    await page.waitForURL('/finish-sign-in?*');
    await ui.hydrated(page);
    await this.look('finish-sign-in');
    await this.send('finish-sign-in/mail', {}, '.alert');
  }

  /** The way to and from an application, and the pages that a member has. */
  async asMember(): Promise<void> {
    const { team, member, application, agent } = this.data;
    await this.signIn(member);
    const asAgent = { client_id: agent.id, redirect_uri: REMOTE_CALLBACK };
    await this.plainStop('leaving', application.authorize(asAgent));
    await this.stop('unvetted', application.authorize({ ...asAgent, resource: MCP_SERVER }));
    await this.stop('logout', application.logout());
    await this.plainStop('denied', `/api/auth/verify?app=${team.appId}&role=owner`, 403);
    await this.plainStop('device-code', '/device?user_code=0');
    await this.stop('device', `/device?user_code=${(await application.startDevice()).userCode}`);
    await this.stop('consent', application.authorize({ scope: 'openid profile offline_access' }));
    await this.page.locator('[name=allow][value=true]').click();
    await application.arrival(this.page);
    await this.stop('member-overview', team.app);
    await this.stop('member-permissions', `${team.app}/permissions`);
    await this.stop('forbidden', `${team.app}/settings`, 403);
    await this.stop('unknown', '/nowhere', 404);

    await this.stop('member-account', '/settings/account');
    await this.refuse('account/password', { current_password: '0', new_password: PASSWORD });
    await call(this.server, 'POST', '/api/me/email', { email: address(10), password: PASSWORD }, member.token);
    await this.send('totp/begin', { password: PASSWORD }, '.qr');
    const totp = new TOTP({ secret: await this.page.locator('dialog[open] code').innerText() });
    await this.send('totp/confirm', { code: totp.generate() }, 'textarea.secret');
    await this.stop('change-email', await this.mailbox.linkTo('/change-email', address(10)));
  }

  /** The pages of an app. */
  async inApp(as: Credentials): Promise<void> {
    const { team, member, group, application, webhook, archived } = this.data;
    const inApp = (name: string, path = name) => this.stop(name, `${team.app}/${path}`);
    await this.signIn(as);
    await this.stop('overview', team.app);
    await inApp('members');
    await this.refuse('invites/create', { email: member.email });
    await this.send('invites/create', { email: address(11) }, '.toast');
    await inApp('member-details', `members?member=${member.id}`);
    await inApp('group', `groups?group=${group.id}`);
    await inApp('permissions');
    await this.refuse('roles/create', { name: '1' });
    await this.send('policies/try', { member: member.email, action: ACTION, entity: ENTITY, record: '{}' }, '.answer');
    await inApp('resources');
    await inApp('share', `resources?share=${TYPE}/2`);
    await inApp('settings');
    await this.send('keys/create', { name: 'Δεύτερο' }, 'textarea.secret');
    await inApp('clients');
    await this.refuse('clients/create', { name: 'Νέος', redirect_uris: '1' });
    await inApp('client', `clients/${application.client.id}`);
    await inApp('webhooks');
    await this.refuse('webhooks/create', { url: '1' });
    await inApp('webhook', `webhooks/${webhook.id}`);
    await this.send('webhooks/test', {}, '.toast');
    await inApp('audit');
    await this.stop('archived', `/apps/${archived.id}`);
    await this.stop('personal', '/apps/personal/resources');
    await this.stop('account', '/settings/account');
  }

  async asSuperadmin(): Promise<void> {
    const { team, unverified, agent, provider } = this.data;
    const setting = (name: string, path = name) => this.stop(name, `/settings/${path}`);
    await this.inApp(team.root);
    await setting('users', 'users?show_disabled=true');
    await setting('users-selecting', 'users?select=1');
    await setting('edit-user', `users/${unverified.id}/edit`);
    await setting('new-user', 'users/new');
    await this.refuse('users/create', { email: '1' });
    await this.stop('spent-link', `/settings/users/${unverified.id}/link`, 410);
    await setting('across-apps');
    await setting('all-clients', 'clients');
    await setting('self-registered', `clients/${agent.id}`);
    await setting('all-webhooks', 'webhooks');
    await setting('providers');
    await setting('provider', `providers/${provider.id}`);
    const rows = await team.api<unknown[]>('GET', '/audit?limit=100');
    for (let page = 1; page <= Math.ceil(rows.length / 20); page++) await setting(`whole-audit-${page}`, `audit?page=${page}`);
  }

  /** A mail of each kind, but the one that `rolecall mail-test` sends. It needs `signedOut` to have run. */
  async mail(): Promise<ParsedMail[]> {
    const { team, admin } = this.data;
    const asAdmin = (method: string, path: string, body: object) => call(this.server, method, `/api${path}`, body, admin.token);
    await team.api('POST', '/auth/sign-up', { email: admin.email });
    await asAdmin('POST', '/me/email', { email: address(12), password: PASSWORD });
    const token = find(await this.mailbox.linkTo('/change-email', address(12)), /token=(.+)/);
    await asAdmin('POST', '/me/email/confirm', { token });
    await asAdmin('POST', '/account/password', { current_password: PASSWORD, new_password: `${PASSWORD}!` });
    await asAdmin('DELETE', '/me', { password: `${PASSWORD}!` });
    return this.mailbox.takeAll(15);
  }
}

export const test = base.extend<{ startTour: (look: Look) => Promise<GrandTour> }>({
  settings: TOUR_SETTINGS,

  startTour: async ({ page, server, mailbox, company }, use) => {
    let data: GreekTeam | undefined;
    await use(async (look) => {
      await ui.visit(page, firstRunLink(server));
      await look('first-run');
      data = await fillInGreek(server, company);
      return new GrandTour(page, server, mailbox, data, look);
    });
    data?.application.stop();
  },
});
