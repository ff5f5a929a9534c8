import { expect, test } from '../support/fixtures';
import { inspect } from '../support/inspect';
import * as ui from '../support/steps';

test('a policy is built in the form, tried, edited and deleted', async ({ page, team }) => {
  const ada = await team.add('Ada Byron', 'user');
  await ui.signIn(page, team.root, `${team.app}/permissions`);
  await ui.submit(await ui.openDialog(page, 'New role'), 'Create role', { Name: 'accountant' });
  await expect(ui.button(page, 'Delete the role accountant')).toBeVisible();
  await team.api('PATCH', `${team.app}/members/${ada.id}`, { custom_roles: ['accountant'] });

  const dialog = await ui.openDialog(page, 'New policy');
  const condition = (number: number) => dialog.getByRole('group', { name: `Condition ${number}` });
  await ui.field(dialog, 'accountant').check();
  await ui.submit(dialog, 'Add condition', { Action: 'update', Entity: 'invoice' });
  await ui.fill(condition(1), { Field: 'status', Value: 'draft, sent' });
  await ui.field(condition(1), 'Operator').selectOption('in');
  await ui.submit(dialog, 'Add condition');
  await ui.fill(condition(2), { Field: 'total', Value: 'a lot' });
  await ui.field(condition(2), 'Operator').selectOption('lte');
  await ui.field(condition(2), 'Type').selectOption('number');
  await ui.submit(dialog, 'Save policy');
  await expect(ui.field(condition(2), 'Value')).toHaveAccessibleDescription(/is not a number/);
  await ui.fill(condition(2), { Value: '1000' });
  await ui.submit(dialog, 'Save policy');
  await expect(page.getByText('accountant may update invoice')).toBeVisible();

  const answer = page.getByRole('main').getByRole('status');
  await ui.submit(page, 'Check', { Member: ada.email, Action: 'update', Entity: 'invoice', Record: '{"status": "sent", "total": 950}' });
  await expect(answer).toContainText(/Allowed\..*WHERE.*status.*total/s);
  await ui.submit(page, 'Check', { Record: '{"status": "sent", "total": 1200}' });
  await expect(answer).toContainText(/Denied\.[^.]*total/);

  await ui.openDialog(page, 'Edit the policy to update invoice');
  await expect(ui.field(condition(1), 'Value')).toHaveValue('draft, sent');
  await ui.submit(condition(1), 'Remove');
  await ui.submit(dialog, 'Add condition');
  await expect(ui.field(condition(2), 'Field')).toBeEmpty();
  await ui.submit(dialog, 'Cancel');
  await ui.openDialog(page, 'Edit the policy to update invoice');
  await expect(ui.field(condition(2), 'Field')).toHaveValue('total');
  await ui.submit(condition(1), 'Remove');
  await expect(ui.field(condition(1), 'Field')).toHaveValue('total');
  await ui.fill(condition(1), { Value: '2000' });
  await ui.submit(dialog, 'Save policy');
  await expect(dialog).toBeHidden();
  await ui.submit(page, 'Check', { Record: '{"total": 1200}' });
  await expect(answer).toContainText('Allowed.');

  await ui.openDialog(page, 'New policy');
  await expect(condition(1)).toHaveCount(0);
  await ui.submit(dialog, 'Cancel');

  await ui.submit(await ui.openDialog(page, 'Delete the policy to update invoice'), 'Delete');
  await expect(page.getByText('No policies yet')).toBeVisible();
  await ui.submit(await ui.openDialog(page, 'Add a starter set'), 'Add set');
  await expect(ui.button(page, /^Edit the policy/).first()).toBeVisible();
});

test('conditions on times, lists and nulls read as sentences, and ask only for what they need', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/permissions`);
  const dialog = await ui.openDialog(page, 'New policy');
  const condition = (number: number) => dialog.getByRole('group', { name: `Condition ${number}` });
  await ui.field(dialog, 'Viewer or higher').check();
  await ui.fill(dialog, { Action: 'read', Entity: 'report' });
  const rows = [
    ['created_at', 'gt', 'now', '30 days'],
    ['due', 'lte', 'time', '2026-01-31'],
    ['tags', 'overlaps', 'text', 'billing, tax'],
    ['deleted_at', 'is_null', 'now', 'typed too early'],
  ];
  for (const [position, [name, operator, kind, value]] of rows.entries()) {
    await ui.submit(dialog, 'Add condition');
    await ui.fill(condition(position + 1), { Field: name, Value: value });
    await ui.field(condition(position + 1), 'Type').selectOption(kind);
    await ui.field(condition(position + 1), 'Operator').selectOption(operator);
  }
  await expect(ui.field(condition(4), 'Value')).toHaveCount(0);
  await expect(dialog.getByText('for 30 days ago').filter({ visible: true })).toHaveCount(1);
  await inspect(page, 'step-conditions');
  await ui.submit(dialog, 'Save policy');
  await expect(ui.field(condition(1), 'Value')).toHaveAccessibleDescription(/such as -30d/);
  await ui.fill(condition(1), { Value: '-30d' });
  await ui.submit(dialog, 'Save policy');
  const sentence =
    'When created_at is later than 30 days ago and due is no later than 2026-01-31T00:00:00Z and ' +
    'tags contains one of "billing", "tax" and deleted_at has no value';
  await expect(page.getByText(sentence)).toBeVisible();

  const saved = await team.api('GET', `${team.app}/policy-set`);
  await ui.submit(await ui.openDialog(page, 'Edit the policy to read report'), 'Save policy');
  await expect(dialog).toBeHidden();
  expect(await team.api('GET', `${team.app}/policy-set`)).toEqual(saved);
});

test('sharing a project gives its task, and revoking takes it away', async ({ page, newBrowser, team }) => {
  const [ada, adas] = [await team.add('Ada Byron', 'user'), await newBrowser()];
  await ui.signIn(adas, ada, `${team.app}/resources`);
  await ui.signIn(page, team.root, `${team.app}/resources`);
  await ui.submit(await ui.openDialog(page, 'New resource'), 'Create', { Name: 'Year end', Type: 'project', Uid: 'close' });
  await ui.submit(await ui.openDialog(page, 'New resource'), 'Create', { Name: 'Reconcile', Type: 'task', Inside: 'project/close' });
  await expect(ui.link(page, 'Share Reconcile')).toBeVisible();
  await expect(adas.getByText('Nothing here yet.')).toBeVisible();

  await ui.link(page, 'Share Year end').click();
  await ui.submit(page.getByRole('dialog'), 'Share', { 'Share with': ada.email });
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Shared with Ada Byron.');
  await expect(ui.field(page, 'Share with')).toBeEmpty();
  await ui.link(adas, 'Access Reconcile').click();
  await expect(adas.getByRole('dialog')).toContainText('Inherited from Year end, by Sam Rivera');
  await ui.link(adas, 'Close').click();
  await expect(ui.link(adas, 'Access Reconcile')).toBeFocused();

  await ui.submit(await ui.openDialog(page, 'Revoke the share of Ada Byron'), 'Revoke');
  await expect(page.getByText('Not shared with anyone.')).toBeVisible();
  await expect(adas.getByText('Nothing here yet.')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(`${team.app}/resources`);

  await ui.submit(await ui.openDialog(page, 'Edit Reconcile'), 'Save', { Inside: '' });
  await ui.submit(await ui.openDialog(page, 'Delete Year end'), 'Delete');
  await expect(ui.link(page, /^Share /)).toHaveCount(1);
  await expect(ui.link(page, 'Share Reconcile')).toBeVisible();
});
