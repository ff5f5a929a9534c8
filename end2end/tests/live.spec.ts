import type { Page } from '@playwright/test';

import { expect, test } from '../support/fixtures';
import * as ui from '../support/steps';

test('a change made elsewhere appears, and leaves an open form alone', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/members`);
  const dialog = await ui.openDialog(page, 'Invite');
  await ui.fill(dialog, { Email: 'half-typed@' });
  const ada = await team.add('Ada Byron', 'user');
  await team.setRole(ada, 'reviewer');
  await expect(ui.button(page, 'Reviewer: change the role of Ada Byron')).toBeVisible();
  await expect(ui.field(dialog, 'Email')).toHaveValue('half-typed@');
  await expect(ui.field(dialog, 'Email')).toBeFocused();
});

test('the controls go on demotion, and a disabled user is sent to sign in', async ({ page, team }) => {
  const ada = await team.add('Ada Byron', 'app_admin');
  await team.add('Ben Okri', 'user');
  await ui.signIn(page, ada, `${team.app}/members`);
  await expect(ui.button(page, 'Remove Ben Okri')).toBeVisible();
  await team.setRole(ada, 'viewer');
  await expect(ui.button(page, /Invite|Remove|change the role/)).toHaveCount(0);
  await expect(ui.link(page, 'Settings')).toHaveCount(0);
  await team.api('POST', `/users/${ada.id}/disable`);
  await ui.arriveAt(page, 'Sign in');
  expect(new URL(page.url()).searchParams.get('next')).toBe(`${team.app}/members`);
});

test('signing out leaves no way back to the page, even if the news overtakes the reply', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/members`);
  await page.route('**/fn/user/sign-out', async (route) => {
    const refusal = page.waitForResponse((reply) => reply.status() === 401 && reply.request().method() === 'POST');
    const response = await route.fetch();
    await (await refusal).finished();
    // Long enough for the page to act on the refusal.
    await new Promise((later) => setTimeout(later, 500));
    await route.fulfill({ response });
  });
  await ui.signOut(page);
  await expect(page).toHaveURL(/\/login$/);
});

test('a page that a demotion closes says which role it takes', async ({ page, team }) => {
  const ada = await team.add('Ada Byron', 'app_admin');
  await ui.signIn(page, ada, `${team.app}/settings`);
  await team.setRole(ada, 'user');
  await expect(page.getByText('you must be an app admin or higher')).toBeVisible();
  await team.setRole(ada, 'app_admin');
  await ui.arriveAt(page, 'Settings');
});

test('eight tabs share one stream, and another takes over when its tab closes', async ({ page, team }) => {
  const streams: Page[] = [];
  page.context().on('request', (request) => request.url().endsWith('/events') && streams.push(request.frame().page()));
  await ui.signIn(page, team.root, `${team.app}/members`);
  const others: Page[] = [];
  while (others.length < 7) {
    others.push(await page.context().newPage());
    await ui.visit(others.at(-1)!, page.url());
  }
  await team.add('Ada Byron', 'user');
  for (const tab of [page, ...others]) await expect(ui.row(tab, 'Ada Byron')).toBeVisible();
  expect(streams).toHaveLength(1);

  await streams[0].close();
  await team.add('Ben Okri', 'user');
  for (const tab of others) await expect(ui.row(tab, 'Ben Okri')).toBeVisible();
  expect(streams).toHaveLength(2);
});

test('an open question outlasts a change to its row, but not its subject', async ({ page, team }) => {
  const ada = await team.add('Ada Byron', 'user');
  await ui.signIn(page, team.root, `${team.app}/members`);
  const dialog = await ui.openDialog(page, 'Remove Ada Byron');
  await team.api('PATCH', `/users/${ada.id}`, { name: 'Ada King' });
  await expect(dialog).toContainText('Remove Ada King?');
  await expect(ui.button(dialog, 'Cancel')).toBeFocused();
  await team.api('DELETE', `${team.app}/members/${ada.id}`);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a dialog that is drawn anew keeps what was typed, ticked and chosen, and the focus', async ({ page, team }) => {
  await team.api('POST', `${team.app}/roles`, { name: 'legal' });
  await ui.signIn(page, team.root, `${team.app}/members`);
  const dialog = await ui.openDialog(page, 'Invite');
  await ui.fill(dialog, { Email: 'ada@example.com' });
  await ui.field(dialog, 'Role').selectOption('reviewer');
  await ui.field(dialog, 'legal').check();

  // The new role comes first, and takes the ticked one's place in the list.
  await team.api('POST', `${team.app}/roles`, { name: 'accountant' });
  await expect(ui.field(dialog, 'accountant')).not.toBeChecked();
  await expect(ui.field(dialog, 'legal')).toBeChecked();
  await expect(ui.field(dialog, 'legal')).toBeFocused();
  await ui.submit(dialog, 'Send invite');
  await expect(ui.toast(page)).toContainText('ada@example.com');
  expect(await team.api('GET', `${team.app}/invites`)).toMatchObject([{ email: 'ada@example.com', role: 'reviewer', custom_roles: ['legal'] }]);
  await expect(ui.field(await ui.openDialog(page, 'Invite'), 'Email')).toBeEmpty();
});

test('a dialog that is drawn anew while it is sent stays busy, is sent once, and shows the refusal', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/members`);
  const sent: string[] = [];
  page.on('request', (request) => request.url().endsWith('/invites/create') && sent.push(request.url()));
  const release = await ui.hold(page, '**/invites/create');
  const dialog = await ui.openDialog(page, 'Invite');
  await ui.submit(dialog, 'Send invite', { Email: 'no-address' });

  await team.api('POST', `${team.app}/roles`, { name: 'legal' });
  await expect(ui.field(dialog, 'legal')).toBeVisible();
  await expect(dialog.locator('form')).toHaveAttribute('aria-busy', 'true');
  await ui.submit(dialog, 'Send invite');
  release();
  await expect(ui.field(dialog, 'Email')).toHaveAttribute('aria-invalid', 'true');
  expect(sent).toHaveLength(1);
  await ui.submit(dialog, 'Send invite', { Email: 'ada@example.com' });
  await expect(ui.toast(page)).toContainText('ada@example.com');
});

test('a policy that is drawn anew keeps its added condition, and takes the change to a field left alone', async ({ page, team }) => {
  const policy = { entity: 'invoice', action: 'read', roles: ['user'], conditions: [] };
  const { id } = await team.api<{ id: string }>('POST', `${team.app}/policies`, policy);
  await ui.signIn(page, team.root, `${team.app}/permissions`);
  const dialog = await ui.openDialog(page, 'Edit the policy to read invoice');
  await ui.submit(dialog, 'Add condition', { Action: 'update' });
  await ui.fill(dialog, { Field: 'status', Value: 'drft' });
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');

  await team.api('PUT', `${team.app}/policies/${id}`, { ...policy, entity: 'order' });
  await expect(ui.field(dialog, 'Entity')).toHaveValue('order');
  await expect(ui.field(dialog, 'Value')).toBeFocused();
  await page.keyboard.type('a');
  await ui.submit(dialog, 'Save policy');
  await expect(dialog).toBeHidden();
  expect(await team.api('GET', `${team.app}/policies`)).toMatchObject([
    { entity: 'order', action: 'update', conditions: [{ field: 'status', value: 'draft' }] },
  ]);
});

test('the share dialog keeps a half-typed address when its resource is renamed', async ({ page, team }) => {
  const project = `${team.app}/resources/project/close`;
  await team.api('PUT', project, { name: 'Year end' });
  await ui.signIn(page, team.root, `${team.app}/resources`);
  await ui.link(page, 'Share Year end').click();
  const dialog = page.locator('#share:modal');
  await ui.fill(dialog, { 'Share with': 'half-typed@' });
  await team.api('PUT', project, { name: 'Closing' });
  await expect(dialog).toContainText('Access to Closing');
  await expect(ui.field(dialog, 'Share with')).toHaveValue('half-typed@');
  await expect(ui.field(dialog, 'Share with')).toBeFocused();
});
