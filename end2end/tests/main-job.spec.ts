import { expect, test, withAndWithoutScript } from '../support/fixtures';
import { firstRunLink } from '../support/server';
import * as ui from '../support/steps';
import { PASSWORD } from '../support/team';

withAndWithoutScript(() => {
  test('from the first run to a reset password', async ({ page, newBrowser, server, mailbox, javaScriptEnabled }) => {
    const ada = { email: 'ada@example.com', password: PASSWORD };
    const adas = await newBrowser();
    // With JavaScript, a change made elsewhere must show by itself.
    const catchUp = async () => javaScriptEnabled || adas.reload();

    await test.step('first run and a new app', async () => {
      await ui.visit(page, firstRunLink(server));
      await ui.submit(page, 'Create account', { Name: 'Sam Rivera', Email: 'sam@example.com', Password: PASSWORD });
      await ui.arriveAt(page, 'Your apps');
      await ui.submit(page, 'Create app', { 'App name': 'Billing' });
      await ui.arriveAt(page, 'Billing');
    });

    await test.step('invite, and accept in a second browser', async () => {
      await ui.link(page, 'Members').click();
      await ui.submit(await ui.openDialog(page, 'Invite'), 'Send invite', { Email: ada.email });
      await expect(ui.toast(page)).toHaveText('An invite is on its way to ada@example.com.');
      await ui.visit(adas, await mailbox.takeLink(ada.email, /invited you/));
      await expect(adas.getByText('Sam Rivera invited you to Billing as a user.')).toBeVisible();
      await ui.submit(adas, 'Accept invite', { Name: 'Ada Byron', Password: ada.password });
      await ui.arriveAt(adas, 'Billing');
    });

    await test.step('the controls come with a promotion', async () => {
      await ui.link(adas, 'Members').click();
      await expect(ui.row(adas, 'Sam Rivera')).toBeVisible();
      await expect(ui.button(adas, /Invite|Remove|change the role/)).toHaveCount(0);
      await expect(ui.link(adas, 'Settings')).toHaveCount(0);
      if (!javaScriptEnabled) await page.reload();
      await ui.chooseRole(page, 'Ada Byron', 'App admin');
      await expect(ui.toast(page)).toHaveText('Ada Byron is now an app admin.');
      await catchUp();
      await expect(ui.button(adas, 'Invite')).toBeVisible();
      await expect(ui.link(adas, 'Settings')).toBeVisible();
    });

    await test.step('removal leaves the 403 panel', async () => {
      await ui.submit(await ui.openDialog(page, 'Remove Ada Byron'), 'Remove');
      await expect(ui.row(page, 'Ada Byron')).toHaveCount(0);
      await catchUp();
      await ui.arriveAt(adas, 'No permission');
      expect((await ui.visit(adas, adas.url()))?.status()).toBe(403);
      await expect(ui.link(ui.sidebar(adas), 'Your account')).toBeVisible();
    });

    await test.step('forgot and reset', async () => {
      await ui.signOut(adas);
      await ui.link(adas, 'Forgot your password?').click();
      await ui.arriveAt(adas, 'Reset your password');
      await ui.submit(adas, 'Send reset link', { Email: ada.email });
      await expect(adas.getByText('a reset link is on its way')).toBeVisible();
      await ui.visit(adas, await mailbox.takeLink(ada.email, /Reset your password/));
      await ui.submit(adas, 'Change password', { 'New password': 'a wholly different phrase' });
      await ui.enterPassword(adas, ada);
      await expect(adas.getByRole('alert')).toContainText(/password/);
      await expect(ui.field(adas, 'Email')).toHaveValue(ada.email);
      await ui.submit(adas, 'Sign in', { Password: 'a wholly different phrase' });
      await ui.arriveAt(adas, 'Your apps');
    });
  });
});
