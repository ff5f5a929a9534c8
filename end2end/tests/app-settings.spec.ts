import { expect, test } from '../support/fixtures';
import * as ui from '../support/steps';
import { request } from '../support/team';

test('an app key works until it is revoked', async ({ page, server, team }) => {
  await ui.signIn(page, team.root, `${team.app}/settings`);
  await ui.submit(await ui.openDialog(page, 'New key'), 'Create key', { Name: 'Back end' });
  const key = await page.getByRole('textbox', { name: 'App key' }).inputValue();
  const status = async () => (await request(server, 'GET', `/api${team.app}/members`, undefined, key)).status;
  expect(await status()).toBe(200);
  await ui.submit(page, 'Done');
  await ui.submit(await ui.openDialog(page, 'Revoke Back end'), 'Revoke');
  await expect(page.getByText('No keys yet.')).toBeVisible();
  expect(await status()).toBe(401);
});

test('an app is transferred, renamed, archived, restored and deleted', async ({ page, newBrowser, team }) => {
  const [ada, adas] = [await team.add('Ada Byron', 'app_admin'), await newBrowser()];
  await ui.signIn(adas, ada, `${team.app}/settings`);
  await expect(ui.button(adas, /Transfer|Archive|Delete/)).toHaveCount(0);
  await ui.signIn(page, team.root, `${team.app}/settings`);
  await ui.submit(await ui.openDialog(page, 'Transfer ownership'), 'Transfer', { "New owner's email": ada.email });
  await expect(ui.button(adas, 'Archive Billing')).toBeVisible();

  await ui.submit(adas, 'Save', { 'App name': 'Invoices' });
  await expect(ui.sidebar(adas)).toContainText('Invoices');
  await ui.submit(await ui.openDialog(adas, 'Archive Invoices'), 'Archive');
  await expect(ui.button(adas, 'Save')).toBeDisabled();
  await ui.submit(adas, 'Restore Invoices');
  await expect(ui.button(adas, 'Save')).toBeEnabled();
  await ui.submit(await ui.openDialog(adas, 'Delete Invoices'), 'Delete', { 'Type Invoices to confirm': 'Invoices' });
  await expect(adas.getByText('You are not in any app yet')).toBeVisible();
  await ui.arriveAt(page, 'Not found');
});
