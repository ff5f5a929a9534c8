import { expect, test, withAndWithoutScript } from '../support/fixtures';
import * as ui from '../support/steps';
import { request } from '../support/team';
import { joinByShownLink, mailInviteToAnotherApp } from '../support/unverified';

withAndWithoutScript(() => {
  test('the owner of the mailbox takes the account over from her invite', async ({ page, server, team, mailbox }) => {
    const holder = await joinByShownLink(server, team);
    await ui.visit(page, await mailInviteToAnotherApp(team, mailbox, holder.email));
    const dialog = await ui.openDialog(page, 'Take the account over');
    await ui.submit(dialog, 'Take over', { 'New password': 'short' });
    await expect(ui.field(dialog, 'New password')).toHaveAttribute('aria-invalid', 'true');
    await ui.submit(dialog, 'Take over', { 'New password': 'a phrase of her very own' });
    await expect(page.getByText('You are a reviewer here.')).toBeVisible();
    expect((await request(server, 'GET', '/api/me', undefined, holder.token)).status).toBe(401);
  });

  test('a user asks for the mail, and verifies in another browser', async ({ page, newBrowser, server, team, mailbox }) => {
    const vera = await joinByShownLink(server, team);
    await ui.signIn(page, vera, '/settings/account');
    await ui.submit(page, 'Send verification mail');
    const phone = await newBrowser();
    await ui.visit(phone, await mailbox.takeLink(vera.email, /Verify/));
    await ui.submit(phone, 'Verify address', { Password: vera.password });
    await ui.arriveAt(phone, 'Sign in');
    await expect(ui.toast(phone)).toHaveText('The address is verified.');
    await ui.visit(page, '/settings/account');
    await ui.arriveAt(page, 'Your account');
    await expect(page.getByText('Your address is not verified')).toHaveCount(0);
  });

  test('a superadmin is warned before and after a reset link, or vouches instead', async ({ page, server, team }) => {
    const path = `/settings/users/${(await joinByShownLink(server, team)).id}/edit`;
    await ui.signIn(page, team.root, path);
    const warning = await ui.openDialog(page, 'New reset link');
    await expect(warning).toContainText('give the link only to its owner');
    await ui.submit(warning, 'New reset link');
    await ui.arriveAt(page, 'Reset link');
    await expect(page.getByRole('main')).toContainText('give the link only to its owner');

    await ui.visit(page, path);
    const vouching = await ui.openDialog(page, 'Mark as verified');
    await expect(vouching).toContainText('Nothing is removed');
    await ui.submit(vouching, 'Mark as verified');
    await expect(ui.toast(page)).toHaveText('vera@example.com is verified.');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await ui.submit(page, 'New reset link');
    await ui.arriveAt(page, 'Reset link');
    await expect(page.getByRole('main')).not.toContainText('changes hands');
  });
});

test('the link verifies at one click in the browser that is signed in', async ({ page, server, team, mailbox }) => {
  const vera = await joinByShownLink(server, team);
  await ui.signIn(page, vera, '/settings/account');
  await ui.submit(page, 'Send verification mail');
  await ui.visit(page, await mailbox.takeLink(vera.email, /Verify/));
  await ui.submit(page, 'Verify address');
  await expect(ui.toast(page)).toHaveText('The address is verified.');
  await expect(ui.sidebar(page)).toContainText('Vera Rubin');
});
