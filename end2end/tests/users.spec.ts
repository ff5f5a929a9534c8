import type { Page } from '@playwright/test';

import { expect, test, withAndWithoutScript } from '../support/fixtures';
import * as ui from '../support/steps';
import { PASSWORD, request } from '../support/team';

async function addUser(page: Page, name: string, email: string) {
  await ui.link(page, 'Users').click();
  await ui.link(page, 'Add user').click();
  await ui.arriveAt(page, 'Add user');
  await ui.submit(page, 'Add user', { Name: name, Email: email });
}

withAndWithoutScript(() => {
  test('a setup link is shown once, and a new one kills the old', async ({ page, newBrowser, team }) => {
    await ui.signIn(page, team.root);
    await addUser(page, 'Ada Byron', 'ada@example.com');
    const first = await ui.field(page, 'Setup link').inputValue();
    expect((await ui.visit(page, page.url()))?.status()).toBe(410);
    await ui.arriveAt(page, 'No longer shown');

    await ui.link(page, 'Users').click();
    await expect(ui.row(page, 'Ada Byron')).toContainText('Setup pending');
    await ui.link(page, 'Edit Ada Byron').click();
    await ui.submit(page, 'New setup link');
    const second = await ui.field(page, 'Setup link').inputValue();

    const adas = await newBrowser();
    await ui.visit(adas, first);
    await ui.arriveAt(adas, 'This link does not work');
    await ui.visit(adas, second);
    await ui.submit(adas, 'Set password', { Password: PASSWORD });
    await expect(adas.getByText('You are not in any app yet')).toBeVisible();
  });

  test('a new user gets a role and a mailed link, and their page edits their apps', async ({ page, newBrowser, team, mailbox }) => {
    await team.api('POST', '/apps', { name: 'Backups' });
    await ui.signIn(page, team.root, '/settings/users/new');
    await ui.field(page, 'App').selectOption('Billing');
    await ui.field(page, 'Role').selectOption('reviewer');
    await ui.field(page, 'Delivery').selectOption('email');
    await ui.submit(page, 'Add user', { Name: 'Ada Byron', Email: 'nonsense' });
    await expect(ui.field(page, 'Email')).toHaveAttribute('aria-invalid', 'true');
    await ui.submit(page, 'Add user', { Email: 'ada@example.com' });
    await ui.arriveAt(page, 'Ada Byron');
    await expect(ui.toast(page)).toHaveText('A setup link is on its way to ada@example.com.');
    const apps = page.locator('#apps .item-title');
    await expect(apps).toHaveText([/Billing\s*Reviewer/]);

    await ui.submit(await ui.openDialog(page, 'Add to an app'), 'Add');
    await expect(apps).toHaveText([/Backups\s*User/, /Billing/]);
    const dialog = await ui.openDialog(page, 'Change role in Backups');
    await ui.field(dialog, 'Role').selectOption('viewer');
    await ui.submit(dialog, 'Save');
    await expect(apps).toHaveText([/Backups\s*Viewer/, /Billing/]);
    await ui.submit(await ui.openDialog(page, 'Remove from Billing'), 'Remove');
    await expect(apps).toHaveText([/Backups/]);

    await mailbox.take('ada@example.com', /Set up/);
    await ui.submit(page, 'Mail a setup link');
    const adas = await newBrowser();
    await ui.visit(adas, await mailbox.takeLink('ada@example.com', /Set up/));
    await ui.submit(adas, 'Set password', { Password: PASSWORD });
    await expect(adas.getByRole('main')).toContainText('Backups');
  });

  test('disable, then re-enable by adding the address again', async ({ page, newBrowser, team }) => {
    const [ada, adas] = [await team.add('Ada Byron', 'user'), await newBrowser()];
    // Without the stream, only her next action can tell her.
    await adas.route('**/fn/user/events', () => {});
    await ui.signIn(adas, ada, '/settings/account');
    await ui.signIn(page, team.root, `/settings/users/${ada.id}/edit`);
    const dialog = await ui.openDialog(page, 'Disable Ada Byron');
    await ui.submit(dialog, 'Disable', { 'Type ada@example.com to confirm': 'someone else' });
    await expect(dialog.getByRole('alert')).toHaveText('Type ada@example.com to confirm.');
    await ui.submit(dialog, 'Disable', { 'Type ada@example.com to confirm': ada.email });
    await expect(ui.toast(page)).toHaveText('Ada Byron is disabled.');

    await ui.submit(adas, 'Save name');
    await ui.enterPassword(adas, ada);
    await expect(adas.getByRole('alert')).toBeVisible();

    await addUser(page, 'Ada', ada.email);
    await expect(page.getByText('Re-enable this user?')).toBeVisible();
    await ui.submit(page, 'Re-enable');
    await ui.arriveAt(page, 'Ada Byron');
    await ui.enterPassword(adas, ada);
    await ui.arriveAt(adas, 'Your account');
  });
});

test('Copy puts the link on the clipboard, while the time counts down', async ({ page, team }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await ui.signIn(page, team.root);
  await addUser(page, 'Ada Byron', 'ada@example.com');
  await expect(page.getByRole('timer')).toHaveText(/Expires in (1:00|0:59)/);
  await expect(page.getByRole('timer')).not.toHaveText(await page.getByRole('timer').innerText());
  await ui.submit(page, 'Copy');
  await expect(ui.button(page, 'Copied')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  await ui.link(page, 'Back to users').click();
  await ui.arriveAt(page, 'Users');
  await page.goBack();
  await ui.arriveAt(page, 'No longer shown');
  await ui.visit(page, copied);
  await expect(ui.field(page, 'Email')).toHaveValue('ada@example.com');
});

test.describe('with short-lived links', () => {
  test.use({ settings: { ROLECALL_SETUP_TTL: '3s' } });

  // The team comes first, since the first-run link is as short-lived.
  test('an expired setup link says to contact an administrator', async ({ team, page }) => {
    const { setup_url } = await team.api<{ setup_url: string }>('POST', '/users', { email: 'ada@example.com', name: 'Ada' });
    await expect.poll(async () => (await page.request.get(setup_url)).status()).toBe(410);
    await ui.visit(page, setup_url);
    await ui.arriveAt(page, 'This link has expired');
    await expect(page.getByRole('main')).toContainText('administrator');
  });
});

test('force logout sends the user to sign in, and deleting is final', async ({ page, newBrowser, team }) => {
  const [ada, adas] = [await team.add('Ada Byron', 'user'), await newBrowser()];
  await ui.signIn(adas, ada);
  await ui.signIn(page, team.root, `/settings/users/${ada.id}/edit`);
  await ui.submit(await ui.openDialog(page, 'Sign out Ada Byron'), 'Sign out');
  await ui.arriveAt(adas, 'Sign in');

  await ui.submit(await ui.openDialog(page, 'Delete Ada Byron'), 'Delete', { 'Type ada@example.com to confirm': ada.email });
  await ui.arriveAt(page, 'Users');
  await ui.field(page, 'Show disabled').check();
  await expect(page).toHaveURL(/show_disabled=true/);
  await expect(ui.row(page, '@example.com')).toHaveText([/Sam Rivera/]);
});

test('the last superadmin cannot be disabled, demoted or deleted', async ({ page, server, team }) => {
  await ui.signIn(page, team.root, `/settings/users/${team.root.id}/edit`);
  for (const control of [ui.button(page, 'Disable'), ui.button(page, 'Delete'), ui.field(page, 'Superadmin')]) {
    await expect(control).toBeDisabled();
  }
  await expect(page.getByText('This is the last active superadmin.')).toHaveCount(3);
  const reply = await request(server, 'POST', `/api/users/${team.root.id}/disable`, {}, team.root.token);
  expect([reply.status, await reply.json()]).toMatchObject([409, { error: { code: 'last_admin' } }]);
});
