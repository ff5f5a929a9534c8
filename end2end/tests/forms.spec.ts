import { expect, test } from '../support/fixtures';
import { firstRunLink } from '../support/server';
import * as ui from '../support/steps';

test('a new password can be shown, and its rules follow the typing', async ({ page, server }) => {
  await ui.visit(page, firstRunLink(server));
  await ui.fill(page, { Password: 'twelve chars' });
  await expect(page.getByRole('listitem')).toHaveClass(['met', 'unmet']);
  await ui.submit(page, 'Show');
  await expect(ui.field(page, 'Password')).toHaveAttribute('type', 'text');
  await expect(ui.field(page, 'Password')).toHaveValue('twelve chars');
});

test('a busy form says so, and is sent once', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/members`);
  const sent: string[] = [];
  page.on('request', (request) => request.url().endsWith('/invites/create') && sent.push(request.url()));
  const release = await ui.hold(page, '**/invites/create');
  const dialog = await ui.openDialog(page, 'Invite');
  await ui.submit(dialog, 'Send invite', { Email: 'ada@example.com' });
  await expect(dialog.locator('form')).toHaveAttribute('aria-busy', 'true');
  await ui.submit(dialog, 'Send invite');
  release();
  await expect(ui.toast(page)).toContainText('An invite is on its way');
  expect(sent).toHaveLength(1);
});

test('a time shows the exact local time on hover', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/members`);
  const joined = ui.row(page, 'Sam Rivera').getByRole('time');
  await joined.hover();
  await expect(joined).toHaveText('just now');
  await expect(joined).toHaveAttribute('title', /day, .* at /);
});
