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
