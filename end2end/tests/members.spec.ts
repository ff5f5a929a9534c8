import { readFile } from 'node:fs/promises';

import type { Locator, Page } from '@playwright/test';

import { expect, test, withAndWithoutScript } from '../support/fixtures';
import * as ui from '../support/steps';

withAndWithoutScript(() => {
  test('search, filter, sorting and paging live in the address', async ({ page, team }) => {
    for (let number = 10; number < 31; number++) {
      const { id } = await team.api<{ id: string }>('POST', '/users', { email: `p${number}@example.com`, name: `Person ${number}` });
      await team.api('POST', `${team.app}/members`, { user_id: id, role: number === 12 ? 'reviewer' : 'user' });
    }
    const rows = ui.row(page, '@example.com');
    await ui.signIn(page, team.root, `${team.app}/members`);
    await ui.link(page, 'Next').click();
    await expect(rows).toHaveText([/Person 30/, /Sam Rivera/]);
    await expect(page).toHaveURL(/page=2/);
    await ui.link(page, 'Name').click();
    await expect(rows.nth(2)).toContainText('Person 29');

    await ui.field(page, 'Search by name or address').fill('person 1');
    await page.keyboard.press('Enter');
    // Each word is looked for by itself, so Person 21 is among them.
    await expect(rows).toHaveCount(11);
    await ui.field(page, 'Filter by role').selectOption('Reviewer');
    await ui.field(page, 'Search by name or address').press('Enter');
    await expect(rows).toHaveText([/Person 12/]);
    await page.reload();
    await expect(rows).toHaveText([/Person 12/]);
    await expect(ui.field(page, 'Filter by role')).toHaveValue('reviewer');
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({ q: 'person 1', role: 'reviewer', sort: '-name' });

    await ui.hydrated(page);
    await ui.field(page, 'Search by name or address').fill('nobody');
    await page.keyboard.press('Enter');
    await expect(page.getByText('No member matches.')).toBeVisible();
    await ui.link(page, 'Members').click();
    await expect(rows).toHaveCount(20);
    await expect(ui.field(page, 'Search by name or address')).toBeEmpty();
    await expect(ui.field(page, 'Filter by role')).toHaveValue('');
  });

  test('a member leaves, and the owner cannot', async ({ page, team }) => {
    await ui.signIn(page, await team.add('Ada Byron', 'viewer'), `${team.app}/members`);
    await ui.submit(await ui.openDialog(page, 'Leave this app'), 'Leave');
    await expect(page.getByText('You are not in any app yet')).toBeVisible();
    await ui.signOut(page);
    await ui.signIn(page, team.root, `${team.app}/members`);
    await expect(ui.button(page, 'Leave')).toBeDisabled();
    await expect(ui.row(page, 'Sam Rivera')).toContainText('Transfer ownership first');
  });
});

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS('outline-style', 'solid');
}

test('members are managed by keyboard alone', async ({ page, team }) => {
  const press = async (target: Locator, key = 'Enter') => {
    await tabTo(page, target);
    await page.keyboard.press(key);
  };
  await team.add('Ada Byron', 'user');
  await team.api('POST', `${team.app}/roles`, { name: 'accountant' });
  await ui.signIn(page, team.root, `${team.app}/members`);
  await press(ui.link(page, 'Skip to content'));
  await expect(page.getByRole('main')).toBeFocused();

  await press(ui.button(page, 'Invite'));
  await page.keyboard.type('ben@example.com\n');
  await expect(ui.button(page, 'Resend for ben@example.com')).toBeVisible();
  await expect(ui.button(page, 'Invite')).toBeFocused();

  await tabTo(page, ui.field(page, 'Search by name or address'));
  await page.keyboard.type('ada');
  await expect(ui.row(page, '@example.com')).toHaveText([/Ada Byron/]);
  await press(ui.button(page, 'User: change the role of Ada Byron'));
  await press(ui.button(page, /^Reviewer Also/));
  await expect(ui.button(page, 'Reviewer: change the role of Ada Byron')).toBeFocused();

  await press(ui.button(page, 'Add custom roles of Ada Byron'));
  await press(ui.field(page.getByRole('dialog'), 'accountant'), 'Space');
  await press(ui.button(page, 'Save'));
  await expect(ui.button(page, 'Edit custom roles of Ada Byron')).toBeFocused();

  await press(ui.button(page, 'Remove Ada Byron'));
  await expect(ui.button(page, 'Cancel')).toBeFocused();
  await page.keyboard.press('Escape');
  await press(ui.button(page, 'Remove Ada Byron'));
  await press(ui.button(page, 'Remove'));
  await expect(page.getByText('No member matches.')).toBeVisible();
  await expect(page.getByRole('main')).toBeFocused();
});

test('a cancelled dialog forgets what was not saved', async ({ page, team }) => {
  await team.api('POST', `${team.app}/roles`, { name: 'accountant' });
  await ui.signIn(page, team.root, `${team.app}/members`);
  const dialog = await ui.openDialog(page, 'Invite');
  await ui.field(dialog, 'accountant').check();
  await ui.submit(dialog, 'Send invite');
  await expect(dialog.getByRole('alert')).toBeVisible();
  await ui.submit(dialog, 'Cancel');
  await ui.openDialog(page, 'Invite');
  await expect(ui.field(dialog, 'accountant')).not.toBeChecked();
  await expect(dialog.getByRole('alert')).toHaveCount(0);
});

test('markup and formulas in names stay text', async ({ page, team, mailbox }) => {
  const name = '</script><script>alert(1)</script><b>';
  const eve = await team.add(name, 'app_admin', 'eve@example.com');
  await team.add('=1+1', 'user', 'sum@example.com');
  await team.api('PATCH', team.app, { name });
  await ui.signIn(page, eve, team.app);
  await ui.arriveAt(page, name);
  await expect(page).toHaveTitle(`${name} · Rolecall`);
  await ui.visit(page, `${team.app}/members`);
  await expect(ui.row(page, eve.email)).toContainText(name);

  await ui.submit(await ui.openDialog(page, 'Invite'), 'Send invite', { Email: 'ada@example.com' });
  const mail = await mailbox.take('ada@example.com', /invited you/);
  expect(mail.text).toContain(name);
  expect(mail.html).not.toContain('<script>');

  const [download] = await Promise.all([page.waitForEvent('download'), ui.link(page, 'Export CSV').click()]);
  expect(await readFile(await download.path(), 'utf8')).toContain("'=1+1");
  await ui.visit(page, `${team.app}/audit`);
  await expect(page.getByRole('main')).toContainText(`${name} invited ada@example.com`);
});

test('an admin is asked before stepping down', async ({ page, team }) => {
  await ui.signIn(page, await team.add('Ada Byron', 'app_admin'), `${team.app}/members`);
  const dialog = await ui.openDialog(page, 'App admin: change your own role');
  await ui.field(dialog, 'Role').selectOption('reviewer');
  await expect(dialog.locator('.hint:visible')).toHaveText('Like a user, and also reviews and approves changes.');
  await ui.submit(dialog, 'Change role');
  await expect(ui.toast(page)).toHaveText('Ada Byron is now a reviewer.');
  await expect(ui.button(page, 'Invite')).toHaveCount(0);
});
