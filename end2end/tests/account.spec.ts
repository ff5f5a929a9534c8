import { expect, test, withAndWithoutScript } from '../support/fixtures';
import * as ui from '../support/steps';
import { request } from '../support/team';

withAndWithoutScript(() => {
  test('a viewer changes their own password, which ends their other sessions', async ({ page, server, team }) => {
    const ada = await team.add('Ada Byron', 'viewer');
    const password = 'a wholly different phrase';
    await ui.signIn(page, ada, '/settings/account');
    await ui.submit(page, 'Change password', { 'Current password': 'not this one', 'New password': password });
    await expect(ui.field(page, 'Current password')).toHaveAttribute('aria-invalid', 'true');
    await ui.submit(page, 'Change password', { 'Current password': ada.password, 'New password': password });
    await expect(ui.toast(page)).toContainText('Your password is changed');
    await expect(ui.field(page, 'New password')).toBeEmpty();
    expect((await request(server, 'GET', '/api/me', undefined, ada.token)).status).toBe(401);
    await ui.signOut(page);
    await ui.signIn(page, { ...ada, password });
  });

  test('a personal token works until it is revoked', async ({ page, server, team }) => {
    await ui.signIn(page, team.root, '/settings/account');
    await ui.submit(await ui.openDialog(page, 'New token'), 'Create token', { Name: 'Deploy script' });
    const token = await page.getByRole('textbox', { name: 'Personal token' }).inputValue();
    const status = async () => (await request(server, 'GET', '/api/me', undefined, token)).status;
    expect(await status()).toBe(200);
    await ui.submit(page, 'Done');
    await ui.submit(await ui.openDialog(page, 'Revoke Deploy script'), 'Revoke');
    await expect(page.getByText('No tokens yet.')).toBeVisible();
    expect(await status()).toBe(401);
  });
});

test('name, notices and sessions', async ({ page, server, team }) => {
  const ada = await team.add('Ada Byron', 'viewer');
  await ui.signIn(page, ada, '/settings/account');
  await ui.submit(page, 'Save name', { Name: 'Ada Lovelace' });
  await expect(ui.sidebar(page)).toContainText('Ada Lovelace');
  await ui.field(page, /Mail me when/).uncheck();
  await ui.submit(page, 'Save preference');
  await expect(ui.toast(page)).toHaveText('Your preference is saved.');
  await ui.submit(await ui.openDialog(page, 'Sign out API client'), 'Sign out');
  await expect(ui.toast(page)).toHaveText('The session is ended.');
  expect((await request(server, 'GET', '/api/me', undefined, ada.token)).status).toBe(401);
  await page.reload();
  await expect(ui.field(page, /Mail me when/)).not.toBeChecked();
});
