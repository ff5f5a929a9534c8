import type { Page } from '@playwright/test';
import express from 'express';
import { Webhook } from 'standardwebhooks';

import { withAndWithoutScript } from '../support/fixtures';
import { inspect, inspectWithOverlays } from '../support/inspect';
import { type Site, expect, test as base } from '../support/outside/fixtures';
import * as ui from '../support/steps';

interface Delivery {
  path: string;
  body: string;
  headers: Record<string, string>;
}

/** A back end on loopback, which keeps what it is sent. */
class Receiver {
  readonly deliveries: Delivery[] = [];
  readonly url: string;
  status = 204;

  constructor(site: Site) {
    this.url = `${site.origin}/rolecall`;
    site.routes.use(express.text({ type: 'application/json' }), (request, response) => {
      this.deliveries.push({ path: request.path, body: request.body as string, headers: request.headers as Delivery['headers'] });
      response.sendStatus(this.status);
    });
  }

  /** The type of each delivery. It throws unless the secret verifies them all. */
  verifiedTypes(secret: string): string[] {
    return this.deliveries.map((delivery) => verify(secret, delivery).type);
  }
}

const test = base.extend<{ receiver: Receiver }>({ receiver: async ({ site }, use) => use(new Receiver(site)) });

const verify = (secret: string, { body, headers }: Delivery) => new Webhook(secret).verify(body, headers) as { type: string; data: object };
const secretField = (page: Page) => page.getByRole('textbox', { name: 'Signing secret' });
const rows = (page: Page) => page.locator('#deliveries .item:has(.item-title)');

async function sendTest(page: Page): Promise<void> {
  await ui.submit(page, 'Send a test');
  await expect(ui.toast(page)).toHaveText('It has arrived.');
}

test.describe("an app's webhook", () => {
  test.use({ settings: { ROLECALL_OUTBOUND_ALLOW: '127.0.0.1' } });

  withAndWithoutScript(() => {
    test('is added, tested, given a new secret, changed and deleted', async ({ page, team, receiver }) => {
      await ui.signIn(page, await team.add('Ada Byron', 'app_admin'), `${team.app}/settings`);
      await ui.link(page, 'Manage webhooks').click();
      await ui.arriveAt(page, 'Webhooks');
      await expect(page).toHaveURL(`${team.app}/webhooks`);
      await expect(ui.link(ui.sidebar(page), 'Settings')).toHaveAttribute('aria-current', 'page');
      const dialog = await ui.openDialog(page, 'New webhook');
      await ui.submit(dialog, 'Add webhook', { URL: receiver.url, Events: 'member.gone' });
      await expect(ui.field(dialog, 'Events')).toHaveAccessibleDescription(/is no action of the audit log/);
      await ui.submit(dialog, 'Add webhook', { Events: 'member.*' });
      const first = await secretField(page).inputValue();
      await ui.hydrated(page);

      await sendTest(page);
      const ben = await team.add('Ben Okri', 'viewer');
      await expect.poll(() => receiver.verifiedTypes(first)).toEqual(['webhook.tested', 'member.added']);
      const added = receiver.deliveries[1];
      expect(verify(first, added).data).toMatchObject({ app_id: team.appId, target: { id: ben.id } });
      expect(() => verify(first, { ...added, body: added.body.replace('viewer', 'owner') })).toThrow('No matching signature');
      await ui.visit(page, page.url());
      await expect(rows(page)).toHaveText([/member\.added.*Delivered/, /webhook\.tested.*Delivered/]);
      expect(await page.content()).not.toContain(first);

      await ui.submit(await ui.openDialog(page, 'New secret'), 'New secret');
      const second = await secretField(page).inputValue();
      await ui.hydrated(page);
      expect(() => verify(second, added)).toThrow('No matching signature');
      receiver.deliveries.length = 0;
      await sendTest(page);
      for (const secret of [first, second]) expect(receiver.verifiedTypes(secret)).toEqual(['webhook.tested']);

      await ui.submit(page, 'Save', { URL: `${receiver.url}/moved`, Events: 'member.removed' });
      await expect(ui.toast(page)).toHaveText('The settings are saved.');
      await team.setRole(ben, 'user');
      await team.api('DELETE', `${team.app}/members/${ben.id}`);
      await expect.poll(() => receiver.verifiedTypes(second)).toEqual(['webhook.tested', 'member.removed']);
      expect(receiver.deliveries[1].path).toBe('/rolecall/moved');

      await ui.submit(await ui.openDialog(page, /^Delete 127\.0\.0\.1/), 'Delete');
      await expect(page.getByText('No webhooks yet.')).toBeVisible();
    });
  });
});

test("the installation's webhook shows a failed delivery, sends it again, and is turned off", async ({ page, team, receiver }) => {
  await ui.signIn(page, team.root);
  await ui.link(ui.sidebar(page), 'Across apps').click();
  await ui.link(page, 'Manage webhooks').click();
  await ui.arriveAt(page, 'Webhooks');
  await expect(page).toHaveURL('/settings/webhooks');
  await ui.submit(await ui.openDialog(page, 'New webhook'), 'Add webhook', { URL: receiver.url, Events: 'user.*' });
  const secret = await secretField(page).inputValue();

  receiver.status = 500;
  await ui.submit(page, 'Send a test');
  await expect(ui.toast(page)).toContainText('It has not arrived.');
  await expect(rows(page)).toHaveText([/webhook\.tested.*Attempt \d: .*500/]);
  // It recovers only at the click, or on a slow machine the server's own retry could arrive first.
  await page.route('**/webhooks/resend', (route) => {
    receiver.status = 204;
    return route.continue();
  });
  await ui.submit(page, 'Send again: webhook.tested');
  await expect(ui.toast(page)).toHaveText('It has arrived.');
  await expect(rows(page)).toHaveText([/webhook\.tested.*Delivered/]);
  expect(new Set(receiver.verifiedTypes(secret))).toEqual(new Set(['webhook.tested']));
  const [failed, repeated] = receiver.deliveries;
  expect([repeated.headers['webhook-id'], repeated.body]).toEqual([failed.headers['webhook-id'], failed.body]);

  await ui.field(page, /^Send events/).uncheck();
  await ui.submit(page, 'Save');
  await expect(page.getByText('This webhook is off.')).toBeVisible();
  await expect(ui.button(page, 'Send a test')).toHaveCount(0);
  await ui.link(page, 'All webhooks').click();
  await expect(ui.link(page, /\/rolecall Off/)).toBeVisible();
});

test('the pages of webhooks are accessible, and fit a phone', async ({ page, team, receiver }) => {
  await ui.signIn(page, team.root, '/settings/webhooks');
  await inspectWithOverlays(page, 'webhooks-empty');
  const url = `${receiver.url}/${'a-long-path-'.repeat(8)}`;
  await ui.submit(await ui.openDialog(page, 'New webhook'), 'Add webhook', { URL: url });
  await expect(secretField(page)).toBeVisible();
  await inspect(page, 'webhook-secret');

  await sendTest(page);
  receiver.status = 500;
  await ui.submit(page, 'Send a test');
  await expect(ui.toast(page)).toContainText('It has not arrived.');
  await ui.visit(page, page.url());
  await expect(page.getByText('Deliveries are not arriving.')).toBeVisible();
  await inspectWithOverlays(page, 'webhook-failing');
  await ui.link(page, 'All webhooks').click();
  await expect(ui.link(page, /Failing/)).toBeVisible();
  await inspect(page, 'webhooks');
});
