import { readFile } from 'node:fs/promises';

import { expect, test } from '../support/fixtures';
import { find } from '../support/server';
import * as ui from '../support/steps';

test('a pasted list is previewed, confirmed and mailed', async ({ page, team, mailbox }) => {
  await ui.signIn(page, team.root, `${team.app}/members`);
  const dialog = await ui.openDialog(page, 'Invite many');
  const pasted = '"Byron, Ada" <ada@example.com>; ben@example.com\nsam@example.com, nonsense@';
  await ui.submit(dialog, 'Preview', { 'Paste addresses': pasted });
  await expect(dialog.getByRole('status')).toHaveText('2 to invite, 2 skipped.');
  await expect(ui.row(dialog, 'sam@example.com')).toContainText('member');
  expect(await team.api('GET', `${team.app}/invites`)).toEqual([]);

  await ui.submit(dialog, 'Back');
  await expect(ui.field(dialog, 'Paste addresses')).toHaveValue(pasted);
  await ui.submit(dialog, 'Preview');
  await ui.submit(dialog, 'Send 2 invites');
  await expect(dialog.getByRole('status')).toHaveText('2 invited, 2 skipped.');
  await ui.submit(dialog, 'Done');
  await expect(ui.button(page, /^Resend for/)).toHaveCount(2);
  await mailbox.take('ben@example.com', /invited you/);
  await expect(ui.field(await ui.openDialog(page, 'Invite many'), 'Paste addresses')).toBeEmpty();
});

test.describe('without mail', () => {
  test.use({ settings: { ROLECALL_SMTP_URL: '' } });

  test('a link that cannot be used yet comes first in the result, with the reason', async ({ page, team }) => {
    await team.api('POST', '/users', { email: 'ben@example.com', name: 'Ben' });
    await ui.signIn(page, team.root, `${team.app}/members`);
    const dialog = await ui.openDialog(page, 'Invite many');
    await ui.submit(dialog, 'Preview', { 'Paste addresses': 'ada@example.com, ben@example.com' });
    await ui.submit(dialog, 'Create 2 invites');
    await expect(dialog.getByRole('status')).toHaveText('2 invited, 0 skipped.');
    await expect(dialog.getByRole('row').nth(1)).toContainText(/ben@example.com.*Invited.*Ask a superadmin/);

    const [download] = await Promise.all([page.waitForEvent('download'), ui.submit(dialog, 'Download result')]);
    expect(await readFile(await download.path(), 'utf8')).toMatch(/ben@example.com.*not set up yet.*invite\?token=/);
  });

  test('a file is imported, and the result holds the links', async ({ page, newBrowser, team }) => {
    const rest = Array.from({ length: 300 }, (_, number) => `p${number}@example.com;;`);
    const lines = ['E-mail;Name;Role', 'zoe@example.com;Zoë Müller;App Admin', 'ben@example.com;Ben;Wizard', ...rest];
    await ui.signIn(page, team.root, `${team.app}/members`);
    const dialog = await ui.openDialog(page, 'Invite many');
    const file = { name: 'team.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\r\n'), 'latin1') };
    await ui.field(dialog, 'Or choose a file').setInputFiles(file);
    await ui.submit(dialog, 'Preview');
    await expect(ui.row(dialog, 'ben@example.com')).toContainText(/Row 3.*Wizard/);
    await ui.submit(dialog, 'Create 301 invites');

    const [download] = await Promise.all([page.waitForEvent('download'), ui.submit(dialog, 'Download result')]);
    const result = await readFile(await download.path(), 'utf8');
    expect(result.match(/invite\?token=/g)).toHaveLength(301);
    const zoes = await newBrowser();
    await ui.visit(zoes, find(result, /zoe@example.com.*"(http[^"]+)"/));
    await expect(zoes.getByText('as an app admin')).toBeVisible();
    await expect(ui.field(zoes, 'Name')).toHaveValue('Zoë Müller');
  });
});
