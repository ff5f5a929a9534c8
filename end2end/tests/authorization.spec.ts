import { TOTP } from 'otpauth';

import { addPasskey, beginTotp, confirmTotp, plugInAuthenticator } from '../support/factors';
import { expect, withAndWithoutScript } from '../support/fixtures';
import { MCP_SERVER, OPEN_REGISTRATION, REMOTE_CALLBACK, consent, register, test } from '../support/oauth';
import * as ui from '../support/steps';
import { PASSWORD, type Team } from '../support/team';

async function enrolRoot(team: Team): Promise<TOTP> {
  const { secret } = await team.api<{ secret: string }>('POST', '/me/totp', { password: PASSWORD });
  const totp = new TOTP({ secret });
  await team.api('POST', '/me/totp/confirm', { code: totp.generate() });
  return totp;
}

withAndWithoutScript(() => {
  test('a user denies, allows, is not asked again, and disconnects', async ({ page, team, application }) => {
    const ada = await team.add('Ada Byron', 'viewer');
    await page.goto(application.authorize({ login_hint: ada.email }));
    await expect(page.getByText('Sign in to go on to Team wiki.')).toBeVisible();
    await expect(ui.field(page, 'Email')).toHaveValue(ada.email);
    await ui.enterPassword(page, ada);
    await expect(page.getByRole('listitem')).toContainText(['Recognise', 'roles in Billing', 'name and email']);
    await consent(page, 'Deny');
    expect(await application.arrival(page)).toMatchObject({ error: 'access_denied', state: 'first' });

    await page.goto(application.authorize());
    await consent(page);
    await application.redeem(page);
    await page.goto(application.authorize());
    const tokens = await application.redeem(page);
    expect(await application.userOf(tokens)).toBe(ada.email);

    await ui.visit(page, '/settings/account');
    await expect(page.locator('#applications .item')).toContainText([/Team wiki.*name and email/]);
    await ui.submit(await ui.openDialog(page, 'Disconnect Team wiki'), 'Disconnect');
    await expect(ui.toast(page)).toHaveText('The application is disconnected.');
    await expect(page.locator('#applications')).toHaveCount(0);
    expect(await application.userOf(tokens)).toBeUndefined();
    await page.goto(application.authorize({ prompt: 'none' }));
    expect(await application.arrival(page)).toMatchObject({ error: 'consent_required' });
  });

  // Without JavaScript, Chromium holds each redirect after a form to that page's `form-action`.
  test('consent, sign-out and sign-in each reach a callback that redirects on', async ({ page, team, application }) => {
    const start = application.authorize({ redirect_uri: application.relay });
    await page.goto(start);
    await ui.enterPassword(page, team.root);
    await consent(page);
    const tokens = await application.redeem(page, {}, application.relay);
    expect(page.url()).toContain(application.thirdOrigin);

    await page.goto(application.logout());
    await ui.arriveAt(page, 'Sign out?');
    expect(await application.userOf(tokens)).toBe(team.root.email);
    await ui.submit(page, 'Sign out');
    expect(await application.arrival(page)).toMatchObject({ state: 'left' });
    expect(await application.userOf(tokens)).toBeUndefined();

    await page.goto(start);
    await ui.submit(page, 'Sign in', { Email: team.root.email, Password: 'not this one' });
    await expect(page.getByRole('alert')).toBeVisible();
    await ui.enterPassword(page, team.root);
    await application.redeem(page, {}, application.relay);
  });

  test('forms lead both ways: from another site, and back by form_post', async ({ page, team, application, javaScriptEnabled }) => {
    const state = 'a"><b>&amp;';
    await page.goto(application.authorize({ response_mode: 'form_post', state }));
    await ui.enterPassword(page, team.root);
    await consent(page);
    if (!javaScriptEnabled) await ui.submit(page, 'Continue');
    await application.redeem(page, { method: 'POST', state });

    await application.postFrom(page, application.authorize({ prompt: 'none' }));
    const tokens = await application.redeem(page);
    await application.postFrom(page, application.logout());
    await ui.arriveAt(page, 'Sign out?');
    await application.postFrom(page, application.logout({ id_token_hint: tokens.id_token }));
    expect(await application.arrival(page)).toMatchObject({ state: 'left' });
    expect(await application.userOf(tokens)).toBeUndefined();
  });

  test('a device is denied, and another connected', async ({ page, team, application }) => {
    const [denied, allowed] = [await application.startDevice(), await application.startDevice()];
    await ui.signIn(page, team.root, `/device?user_code=${denied.userCode}`);
    await consent(page, 'Deny');
    await ui.arriveAt(page, 'The device is not connected');
    expect(await denied.poll()).toMatchObject({ error: 'access_denied' });

    await page.goto('/device');
    await ui.submit(page, 'Continue', { Code: denied.userCode });
    await expect(ui.field(page, 'Code')).toHaveAccessibleDescription(/has been used/);
    await expect(ui.field(page, 'Code')).toHaveValue(denied.userCode);
    await ui.submit(page, 'Continue', { Code: allowed.userCode.toLowerCase().replace('-', ' ') });
    await expect(page.getByText(allowed.userCode)).toBeVisible();
    await consent(page);
    await ui.arriveAt(page, 'Your device is connected');
    expect(await application.userOf(await allowed.poll())).toBe(team.root.email);
  });

  test('an authorization survives an authenticator code', async ({ page, team, application }) => {
    const totp = await enrolRoot(team);
    await page.goto(application.authorize());
    await ui.enterPassword(page, team.root);
    // The present step's code was spent on enrolling.
    await ui.submit(page, 'Sign in', { Code: totp.generate({ timestamp: Date.now() + 30_000 }) });
    await consent(page);
    await application.redeem(page);
  });
});

test('who may not sign in sees why, and can go back or switch account', async ({ page, team, application }) => {
  const ada = await team.add('Ada Byron', 'viewer');
  await team.api('PATCH', `${team.app}/clients/${application.client.id}`, { min_role: 'reviewer' });
  await page.goto(application.authorize());
  await ui.enterPassword(page, ada);
  await ui.arriveAt(page, 'You cannot sign in to Team wiki');
  await expect(page.getByText('a reviewer or higher in Billing')).toBeVisible();
  await expect(ui.button(page, 'Allow')).toHaveCount(0);
  await ui.submit(page, 'Cancel');
  expect(await application.arrival(page)).toMatchObject({ error: 'access_denied' });

  await team.api('DELETE', `${team.app}/members/${ada.id}`);
  await page.goto(application.authorize());
  await expect(page.getByText('It is for members of Billing')).toBeVisible();
  await ui.link(page, 'Use another account').click();
  await ui.enterPassword(page, team.root);
  await consent(page);
  expect(await application.userOf(await application.redeem(page))).toBe(team.root.email);
});

test('a faulty request leads nowhere, and a user may stay signed in', async ({ page, team, application }) => {
  const unregistered = `${application.origin}/<b>elsewhere`;
  expect((await page.goto(application.authorize({ redirect_uri: unregistered })))?.status()).toBe(400);
  await expect(page.getByRole('main')).toContainText(unregistered);

  const logout = application.logout({ post_logout_redirect_uri: unregistered });
  await ui.signIn(page, team.root);
  await page.goto(logout);
  await expect(page.getByText('you will not be sent back')).toBeVisible();
  await ui.link(page, 'Stay signed in').click();
  await expect(ui.heading(page)).toHaveText('Your apps');
  await ui.visit(page, logout);
  await ui.submit(page, 'Sign out');
  await ui.arriveAt(page, 'You are signed out');
});

test.describe('a self-registered client', () => {
  test.use({ settings: OPEN_REGISTRATION });

  test('is shown as unvetted, with where it redirects', async ({ page, server, team, application }) => {
    const name = '<b>Agent</b>';
    application.client = await register(server, name, application.callback, REMOTE_CALLBACK);
    await page.goto(application.authorize({ redirect_uri: REMOTE_CALLBACK }));
    await expect(ui.heading(page)).toHaveText('Leave for another site?');
    await expect(page.getByText('The application at agent.invalid')).toBeVisible();
    await expect(ui.link(page, 'Continue')).toHaveAttribute('href', /^https:\/\/agent\.invalid\/callback\?.*error=invalid_target/);

    await page.goto(application.authorize({ resource: MCP_SERVER }));
    await expect(page.getByRole('main')).not.toContainText('Agent');
    await ui.enterPassword(page, team.root);
    await expect(page.getByText('no one has vetted it')).toBeVisible();
    await expect(page.locator('.destination')).toHaveText('A program on this device (127.0.0.1)');
    await expect(page.getByText(`Act as you at ${MCP_SERVER}`)).toBeVisible();
    await consent(page, 'Allow', name);
    await application.redeem(page);
    await page.goto('/settings/account');
    await expect(page.locator('#applications .item-title')).toHaveText(`${name}Not vetted`);
  });
});

test.describe('an authorization survives', () => {
  test('adding a required second factor', async ({ page, team, application }) => {
    const ada = await team.add('Ada Byron', 'user');
    await enrolRoot(team);
    await team.api('PATCH', team.app, { require_second_factor: true });
    await page.goto(application.authorize());
    await ui.enterPassword(page, ada);
    await ui.arriveAt(page, 'A second factor is required');
    await ui.link(page, 'Add a second factor').click();
    await ui.arriveAt(page, 'Your account');
    await confirmTotp(page, await beginTotp(page));
    await ui.submit(page, 'Done');
    await ui.link(page, 'Back to the application').click();
    await consent(page);
    await application.redeem(page);
  });

  test('a passkey', async ({ page, team, application }) => {
    await plugInAuthenticator(page);
    await ui.signIn(page, team.root, '/settings/account');
    await addPasskey(page, 'Work laptop');
    await expect(ui.toast(page)).toHaveText('The passkey is added.');
    await page.goto(application.authorize({ prompt: 'login' }));
    await ui.submit(page, 'Use a passkey');
    await consent(page);
    await application.redeem(page);
  });

  test('a password reset in a new tab', async ({ page, team, mailbox, application }) => {
    const password = 'a wholly different phrase';
    await ui.visit(page, application.authorize());
    await ui.link(page, 'Forgot your password?').click();
    await ui.arriveAt(page, 'Reset your password');
    await ui.submit(page, 'Send reset link', { Email: team.root.email });
    const tab = await page.context().newPage();
    await ui.visit(tab, await mailbox.takeLink(team.root.email, /Reset/));
    await ui.submit(tab, 'Change password', { 'New password': password });
    await ui.enterPassword(tab, { ...team.root, password });
    await consent(tab);
    await application.redeem(tab);
  });

  test('a setup link', async ({ page, team, application }) => {
    const user = await team.api<{ id: string; setup_url: string }>('POST', '/users', { email: 'ada@example.com', name: 'Ada Byron' });
    await team.api('POST', `${team.app}/members`, { user_id: user.id, role: 'user' });
    await page.goto(application.authorize());
    await ui.visit(page, user.setup_url);
    await ui.submit(page, 'Set password', { Password: PASSWORD });
    await consent(page);
    expect(await application.userOf(await application.redeem(page))).toBe('ada@example.com');
  });

  test('an invite', async ({ page, team, mailbox, application }) => {
    await page.goto(application.authorize({ prompt: 'create' }));
    await expect(page.getByText('Accounts here are made by invitation.')).toBeVisible();
    await team.api('POST', `${team.app}/invites`, { email: 'ada@example.com', role: 'user' });
    await ui.visit(page, await mailbox.takeLink('ada@example.com', /invited/));
    await ui.submit(page, 'Accept invite', { Name: 'Ada Byron', Password: PASSWORD });
    await consent(page);
    expect(await application.userOf(await application.redeem(page))).toBe('ada@example.com');
  });

  test('a second tab with a request of its own', async ({ page, team, application }) => {
    const tab = await page.context().newPage();
    await page.goto(application.authorize());
    await tab.goto(application.authorize({ state: 'second' }));
    await ui.enterPassword(page, team.root);
    await ui.arriveAt(page, 'Allow Team wiki?');
    await tab.reload();
    await consent(tab);
    await application.redeem(tab, { state: 'second' });
    await consent(page);
    await application.redeem(page);
  });
});
