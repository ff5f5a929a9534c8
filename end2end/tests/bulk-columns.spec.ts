import { readdirSync } from 'node:fs';
import { join } from 'node:path';

import type { Locator, Page } from '@playwright/test';

import { expect, test } from '../support/fixtures';
import { inspect } from '../support/inspect';
import * as ui from '../support/steps';
import type { Team } from '../support/team';

const SAMPLES = join(import.meta.dirname, '../../tests/exports/invite');

async function open(page: Page, team: Team): Promise<Locator> {
  await ui.signIn(page, team.root, `${team.app}/members`);
  return ui.openDialog(page, 'Invite many');
}

async function preview(dialog: Locator, sample: string): Promise<void> {
  await ui.field(dialog, 'Or choose a file').setInputFiles(join(SAMPLES, sample));
  await ui.submit(dialog, 'Preview');
}

const choose = (dialog: Locator, field: string, label: string) => ui.field(dialog, field).selectOption({ label });

test('each sample is previewed with its people, and the choices stay folded away', async ({ page, team }) => {
  const dialog = await open(page, team);
  const samples = readdirSync(SAMPLES).filter((name) => name.endsWith('.csv') && !name.startsWith('gitlab'));
  expect(samples).toHaveLength(12);
  for (const sample of samples) {
    await preview(dialog, sample);
    await expect(dialog.getByRole('status'), sample).toHaveText(`3 to invite, ${sample.startsWith('slack') ? 2 : 0} skipped.`);
    if (!sample.startsWith('google-groups')) await expect(ui.row(dialog, 'ines.okafor@'), sample).toContainText('Inés Okafor');
    await expect(ui.field(dialog, 'Address column')).toHaveCount(0);
    if (sample.startsWith('slack')) {
      await expect(dialog.getByText('Columns used: email, status, fullname')).toBeVisible();
      await inspect(page, 'bulk-folded');
    }
    await ui.submit(dialog, 'Back');
  }
});

test("another product's role words are mapped, and sent as previewed", async ({ page, team }) => {
  const dialog = await open(page, team);
  await preview(dialog, 'gitlab-group-members.csv');
  await expect(dialog.getByRole('status')).toHaveText('0 to invite, 3 skipped.');
  await expect(dialog.getByText(/^Ignored: Username, Path/)).toBeVisible();
  await expect(ui.field(dialog, 'Guest (1 row)').getByRole('option', { name: 'Owner' })).toHaveCount(0);

  // A choice that is made while another is under way counts too, and nothing can be sent meanwhile.
  await choose(dialog, 'Guest (1 row)', 'Viewer');
  await expect(ui.button(dialog, 'Send 1 invite')).toBeEnabled();
  const release = await ui.hold(page, '**/invites/preview');
  await choose(dialog, 'Maintainer (1 row)', 'App admin');
  await ui.field(dialog, 'Developer (1 row)').focus();
  await choose(dialog, 'Developer (1 row)', 'Reviewer');
  await expect(ui.button(dialog, 'Send 1 invite')).toBeDisabled();
  release();
  await expect(dialog.getByRole('status')).toHaveText('3 to invite, 0 skipped.');
  await expect(ui.field(dialog, 'Developer (1 row)')).toBeFocused();
  await inspect(page, 'bulk-role-words');

  await ui.submit(dialog, 'Send 3 invites');
  await expect(dialog.getByRole('status')).toHaveText('3 invited, 0 skipped.');
  const invites = await team.api<{ email: string; role: string }[]>('GET', `${team.app}/invites`);
  expect(invites.map(({ email, role }) => `${email} ${role}`).sort()).toEqual([
    'ines.okafor@example.com reviewer',
    'tom.oneill@example.com viewer',
    'zoe.brandt@example.com app_admin',
  ]);
});

test('a list that no rule settles asks for its columns', async ({ page, team }) => {
  const dialog = await open(page, team);
  const rows = ['kim@example.com\tada@example.com\tAda\tByron\tLead', 'kim@example.com\tben@example.com\tBen\tOkri\tLead'];
  await ui.submit(dialog, 'Preview', { 'Paste addresses': rows.join('\n') });
  await expect(dialog.getByRole('status')).toHaveText(/more than one column. Choose the columns below/);
  await expect(ui.button(dialog, 'Send 0 invites')).toBeDisabled();
  await expect(ui.field(dialog, 'Address column')).toHaveValue('');
  await inspect(page, 'bulk-question');

  await choose(dialog, 'Address column', 'Column 2 (ada@example.com)');
  await expect(dialog.getByRole('status')).toHaveText(/without a header/);
  await choose(dialog, 'First name column', 'Column 3 (Ada)');
  await choose(dialog, 'Last name column', 'Column 4 (Byron)');
  await choose(dialog, 'Role column', 'Column 5 (Lead)');
  await choose(dialog, 'Lead (2 rows)', 'Reviewer');
  await expect(ui.row(dialog, 'ben@example.com')).toContainText(/Ben Okri.*Reviewer.*Ready/);

  // The choices last as long as the list does.
  await ui.submit(dialog, 'Back');
  await ui.submit(dialog, 'Preview');
  await expect(ui.button(dialog, 'Send 2 invites')).toBeEnabled();
  await ui.submit(dialog, 'Back');
  await ui.submit(dialog, 'Preview', { 'Paste addresses': 'Email,Name,Role\ncy@example.com,Cy,Viewer' });
  await expect(ui.row(dialog, 'cy@example.com')).toContainText(/Cy.*Viewer.*Ready/);
});

test('a column can be changed, and a refusal leads back to the form', async ({ page, team }) => {
  const dialog = await open(page, team);
  await preview(dialog, 'hand-en-department-admin.csv');
  await dialog.getByText('Columns used: Name, Email').click();
  await choose(dialog, 'Name column', 'None');
  await expect(dialog.getByText('Columns used: Email')).toBeVisible();
  await expect(ui.row(dialog, 'tom.oneill@')).not.toContainText("O'Neill");

  await page.route('**/invites/preview', (route) => route.fulfill({ body: 'broken off' }));
  await choose(dialog, 'Role column', 'Department (Admin)');
  await expect(dialog.getByRole('alert')).toBeVisible();
  await page.unroute('**/invites/preview');
  await ui.submit(dialog, 'Preview');
  await expect(dialog.getByText('Columns used: Name, Email')).toBeVisible();
});

test('the choices open where an ignored column seems to hold roles', async ({ page, team }) => {
  const dialog = await open(page, team);
  await ui.submit(dialog, 'Preview', { 'Paste addresses': 'Email,Workspace role\nada@example.com,Viewer' });
  await expect(ui.row(dialog, 'ada@')).toContainText('User');
  await choose(dialog, 'Role column', 'Workspace role (Viewer)');
  await expect(ui.row(dialog, 'ada@')).toContainText('Viewer');
});
