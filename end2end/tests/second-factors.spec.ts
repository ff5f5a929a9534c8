import { TOTP } from 'otpauth';

import { addPasskey, beginTotp, confirmTotp, plugInAuthenticator } from '../support/factors';
import { expect, test } from '../support/fixtures';
import * as ui from '../support/steps';

test('an authenticator code and a recovery code each sign in once', async ({ page, team }) => {
  await ui.signIn(page, team.root, '/settings/account');
  const totp = await beginTotp(page);
  const recovery = await confirmTotp(page, totp);
  expect(new Set(recovery).size).toBe(10);
  await ui.submit(page, 'Done');

  // The present step's code was spent on enrolling.
  for (const code of [totp.generate({ timestamp: Date.now() + 30_000 }), recovery[0]]) {
    await ui.signOut(page);
    await ui.enterPassword(page, team.root);
    await expect(ui.field(page, 'Code')).toBeFocused();
    await ui.submit(page, 'Sign in', { Code: code });
    await ui.arriveAt(page, 'Your apps');
  }
  await ui.signOut(page);
  await ui.enterPassword(page, team.root);
  await ui.submit(page, 'Sign in', { Code: recovery[0] });
  await expect(page.getByRole('alert')).toContainText('code');
  await ui.submit(page, 'Sign in', { Code: recovery[1] });
  await ui.arriveAt(page, 'Your apps');

  await ui.link(page, 'Your account').click();
  await expect(page.getByText('8 recovery codes left.')).toBeVisible();
  const proof = { 'Your password': team.root.password, Code: recovery[2] };
  await ui.submit(await ui.openDialog(page, 'Remove the authenticator app'), 'Remove', proof);
  await expect(ui.button(page, 'Set up an authenticator app')).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the code is asked for as a second step', async ({ page, team }) => {
    const { secret } = await team.api<{ secret: string }>('POST', '/me/totp', { password: team.root.password });
    const totp = new TOTP({ secret });
    await team.api('POST', '/me/totp/confirm', { code: totp.generate() });
    await page.goto('/');
    await ui.enterPassword(page, team.root);
    await ui.submit(page, 'Sign in', { Code: 'wrong' });
    await expect(page.getByRole('alert')).toContainText('code');
    expect(await page.content()).not.toContain(team.root.password);
    await ui.submit(page, 'Sign in', { Code: totp.generate({ timestamp: Date.now() + 30_000 }) });
    await ui.arriveAt(page, 'Your apps');
  });
});

test('a passkey signs in alone, until it is removed', async ({ page, team }) => {
  await plugInAuthenticator(page);
  await ui.signIn(page, team.root, '/settings/account');
  await addPasskey(page, 'Work laptop');
  await expect(ui.toast(page)).toHaveText('The passkey is added.');
  await ui.signOut(page);
  await ui.submit(page, 'Use a passkey');
  await ui.arriveAt(page, 'Your apps');

  await ui.link(page, 'Your account').click();
  await ui.submit(await ui.openDialog(page, 'Remove Work laptop'), 'Remove', { 'Your password': team.root.password });
  await expect(ui.toast(page)).toHaveText('The passkey is removed.');
  await ui.signOut(page);
  await ui.submit(page, 'Use a passkey');
  await expect(ui.toast(page)).toContainText('passkey');
  await ui.arriveAt(page, 'Sign in');
});

test('an app that requires a second factor leads its members to enrol', async ({ page, newBrowser, team }) => {
  const [ada, adas] = [await team.add('Ada Byron', 'user'), await newBrowser()];
  await ui.signIn(adas, ada, team.app);
  await ui.signIn(page, team.root, `${team.app}/settings`);
  await ui.field(page, 'Require a second factor').check();
  await ui.submit(page, 'Save');
  await expect(page.getByRole('alert')).toContainText('second factor');

  await ui.link(page, 'Your account').click();
  await confirmTotp(page, await beginTotp(page));
  await ui.visit(page, `${team.app}/settings`);
  await ui.field(page, 'Require a second factor').check();
  await ui.submit(page, 'Save');

  await ui.arriveAt(adas, 'A second factor is required');
  expect((await ui.visit(adas, team.app))?.status()).toBe(403);
  await ui.link(adas, 'Add a second factor').click();
  await confirmTotp(adas, await beginTotp(adas));
  await ui.visit(adas, team.app);
  await ui.arriveAt(adas, 'Billing');
  await ui.link(page, 'Members').click();
  await expect(ui.row(page, 'Ada Byron')).toContainText('2FA');
});
