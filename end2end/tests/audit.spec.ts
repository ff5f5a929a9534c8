import { readFile } from 'node:fs/promises';

import { expect, test } from '../support/fixtures';
import * as ui from '../support/steps';

test('the log reads as sentences, and is filtered and exported', async ({ page, team }) => {
  await team.setRole(await team.add('Ada Byron', 'user'), 'reviewer');
  await ui.signIn(page, team.root, `${team.app}/audit`);
  const [promotion, creation] = [page.getByText('Sam Rivera made Ada Byron a reviewer'), page.getByText(/Sam Rivera created/)];
  await expect(creation).toBeVisible();
  await ui.field(page, 'Filter by action').selectOption('member.role_changed');
  await expect(creation).toBeHidden();
  await expect(promotion).toBeVisible();

  const [download] = await Promise.all([page.waitForEvent('download'), ui.link(page, 'Export CSV').click()]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\n');
  expect(lines.slice(1)).toEqual([expect.stringContaining('member.role_changed')]);

  await ui.field(page, "Actor's email address").fill('ada@example.com');
  await expect(page.getByText('No entries to show.')).toBeVisible();
});
