import { expect, test, withAndWithoutScript } from '../support/fixtures';
import * as ui from '../support/steps';
import { PASSWORD } from '../support/team';

withAndWithoutScript(() => {
  test('an error stands by its field and keeps the input', async ({ page, team }) => {
    await ui.signIn(page, team.root, `${team.app}/members`);
    const dialog = await ui.openDialog(page, 'Invite');
    await ui.field(dialog, 'Role').selectOption('reviewer');
    await ui.submit(dialog, 'Send invite', { Email: 'not an address' });
    await expect(ui.field(dialog, 'Email')).toHaveAttribute('aria-invalid', 'true');
    await expect(ui.field(dialog, 'Email')).toHaveAccessibleDescription(/address/);
    await expect(ui.field(dialog, 'Email')).toHaveValue('not an address');
    await expect(ui.field(dialog, 'Role')).toHaveValue('reviewer');
    await ui.submit(dialog, 'Cancel');
    await expect(dialog).toBeHidden();
  });

  test('a new link is shown once and kills the mailed one, until it is revoked', async ({ page, newBrowser, team, mailbox }) => {
    await team.api('POST', `${team.app}/invites`, { email: 'ada@example.com', role: 'user' });
    const mailed = await mailbox.takeLink('ada@example.com', /invited you/);
    await ui.signIn(page, team.root, `${team.app}/members`);
    const shown = await (await ui.openDialog(page, 'New link for ada@example.com')).getByRole('textbox').inputValue();
    await ui.submit(page, 'Done');
    await ui.visit(page, page.url());
    expect(await page.content()).not.toContain(shown);

    const adas = await newBrowser();
    await ui.visit(adas, mailed);
    await ui.arriveAt(adas, 'This link does not work');
    await ui.visit(adas, shown);
    await ui.submit(adas, 'Accept invite', { Name: 'Ada Byron', Password: 'short' });
    await expect(ui.field(adas, 'Password')).toHaveAttribute('aria-invalid', 'true');
    await expect(ui.field(adas, 'Name')).toHaveValue('Ada Byron');

    await ui.submit(await ui.openDialog(page, 'Revoke the invite to ada@example.com'), 'Revoke');
    await expect(page.getByText('No invite is waiting.')).toBeVisible();
    await ui.visit(adas, shown);
    await ui.arriveAt(adas, 'This link does not work');
  });

  test('a link for an account that is not set up comes with the way on', async ({ page, team, mailbox }) => {
    await team.api('POST', '/users', { email: 'ada@example.com', name: 'Ada Byron' });
    await ui.signIn(page, team.root, `${team.app}/members`);
    const dialog = await ui.openDialog(page, 'Invite');
    await ui.field(dialog, 'Delivery').selectOption('link');
    await ui.submit(dialog, 'Send invite', { Email: 'ada@example.com' });
    await expect(page.getByRole('dialog', { name: 'Invite link' })).toContainText(/not set up yet.*Resend the invite by mail/);
    await ui.submit(page, 'Done');
    await ui.submit(page, 'Resend for ada@example.com');
    await mailbox.take('ada@example.com', /invited you/);
  });

  test('an existing user switches account and accepts with their own password', async ({ page, team, mailbox }) => {
    const ada = await team.add('Ada Byron', 'user');
    const { id } = await team.api<{ id: string }>('POST', '/apps', { name: 'Backups' });
    await team.api('POST', `/apps/${id}/invites`, { email: ada.email, role: 'reviewer' });
    await ui.signIn(page, team.root);
    await ui.visit(page, await mailbox.takeLink(ada.email, /invited you/));
    await ui.submit(page, 'Sign out and switch');
    await expect(page.getByText('This address has an account')).toBeVisible();
    await ui.hydrated(page);
    await ui.submit(page, 'Accept invite', { Password: 'not the password of Ada' });
    await expect(page.getByRole('alert')).toContainText(/password/);
    await ui.submit(page, 'Accept invite', { Password: PASSWORD });
    await expect(page.getByText('You are a reviewer here.')).toBeVisible();
  });
});

test('mail that cannot be delivered is shown to the inviter and to superadmins', async ({ page, team, mailbox }) => {
  await mailbox.stop();
  await ui.signIn(page, team.root, `${team.app}/members`);
  await ui.submit(await ui.openDialog(page, 'Invite'), 'Send invite', { Email: 'ada@example.com' });
  await expect(page.getByText('Not sent yet, retrying')).toBeVisible();
  await ui.link(page, 'Users').click();
  await expect(page.getByRole('heading', { name: 'Failed deliveries' })).toBeVisible();
});
