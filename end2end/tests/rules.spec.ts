import { expect, test } from '../support/fixtures';
import { inspect } from '../support/inspect';
import * as ui from '../support/steps';
import { request } from '../support/team';

const SHARED = {
  roles: ['analyst'],
  policies: [
    {
      entity: 'report',
      action: 'export',
      roles: ['analyst'],
      conditions: [{ field: 'department', operator: 'eq', value: { user: 'department' } }],
    },
  ],
  requirements: [{ entity: 'report', action: 'export', conditions: [{ field: 'app.plan', operator: 'eq', value: 'pro' }] }],
};

test('a group and an attribute let a member pass a shared rule, which an app admin only reads', async ({ page, team }) => {
  const [ada, grace] = [await team.add('Ada Byron', 'user'), await team.add('Grace Hopper', 'app_admin')];
  await team.api('PUT', '/policy-set', SHARED);
  await ui.signIn(page, grace, `${team.app}/members`);

  await ui.link(page, 'Details of Ada Byron').click();
  const dialog = page.getByRole('dialog').last();
  await ui.submit(dialog, 'Save', { 'External id': 'emp-7', Attributes: '{"department": {}}' });
  await expect(ui.field(dialog, 'Attributes')).toHaveAttribute('aria-invalid', 'true');
  await ui.fill(dialog, { 'External id': ' emp-8 ' });
  await team.api('POST', `${team.app}/roles`, { name: 'clerk' });
  await team.api('PATCH', `${team.app}/members/${ada.id}`, { custom_roles: ['clerk'] });
  await expect(page.locator('main .badge', { hasText: 'clerk' })).toHaveCount(1);
  await ui.submit(dialog, 'Save', { Attributes: '{"department": "finance"}', Until: '2099-01-31' });
  await expect(ui.field(dialog, 'External id')).toHaveValue('emp-8');
  await team.api('PUT', `${team.app}/policy-set`, { roles: [], policies: [] });
  await expect(dialog.getByRole('status')).toHaveText('The details of Ada Byron are saved.');
  await inspect(page, 'step-member-details');
  await ui.link(dialog, 'Close').click();
  await expect(ui.row(page, 'Ada Byron')).toContainText('Ends');

  await ui.link(page, 'Groups').click();
  await ui.arriveAt(page, 'Groups');
  await ui.field(await ui.openDialog(page, 'New group'), 'analyst').check();
  await ui.submit(dialog, 'Save', { Name: 'Finance' });
  await ui.link(page, 'Members of Finance').click();
  await ui.submit(dialog, 'Add', { 'Add a member': ada.email });
  await expect(ui.button(dialog, 'Remove Ada Byron')).toBeVisible();
  await inspect(page, 'step-group-members');

  await ui.visit(page, `${team.app}/permissions`);
  await expect(page.getByText("When department is the user's department")).toBeVisible();
  await expect(page.getByText('Unless the app\'s plan is "pro"')).toBeVisible();
  await expect(ui.button(page, /^(Edit|Delete) the (policy|role)/)).toHaveCount(0);
  const answer = page.getByRole('main').getByRole('status');
  await ui.submit(page, 'Check', { Member: grace.email, Action: 'export', Entity: 'report', Record: '{"department": "finance"}' });
  await expect(answer).toContainText(/Denied\..*requirement/s);
  await team.api('PATCH', team.app, { attributes: { plan: 'pro' } });
  await ui.submit(page, 'Who can do this?');
  await expect(answer).toContainText(/3 members can do this.*Ada Byron.*through the group Finance/s);
  await inspect(page, 'step-who');

  await ui.visit(page, `${team.app}/groups`);
  await ui.submit(await ui.openDialog(page, 'Delete Finance'), 'Delete');
  await expect(page.getByText('No groups yet.')).toBeVisible();
  const question = { user_id: ada.id, entity: 'report', action: 'export', record: { department: 'finance' } };
  expect(await team.api('POST', `${team.app}/check`, question)).toMatchObject({ allowed: false });
});

test('a resource is shared with a group until a date', async ({ page, newBrowser, team }) => {
  const [ada, adas] = [await team.add('Ada Byron', 'user'), await newBrowser()];
  const group = await team.api<{ id: string }>('POST', `${team.app}/groups`, { name: 'Finance' });
  await team.api('PUT', `${team.app}/groups/${group.id}/members/${ada.id}`);
  await team.api('PUT', `${team.app}/resources/project/close`, { name: 'Year end' });
  await ui.signIn(adas, ada, `${team.app}/resources`);
  await ui.signIn(page, team.root, `${team.app}/resources`);

  await ui.link(page, 'Share Year end').click();
  const dialog = page.getByRole('dialog').first();
  await dialog.getByText('With a group, or until a date').click();
  await ui.field(dialog, 'Group').selectOption('Finance');
  await ui.submit(dialog, 'Share', { Until: '2001-01-31' });
  await expect(ui.field(dialog, 'Until')).toHaveAttribute('aria-invalid', 'true');
  await dialog.getByText('With a group, or until a date').click();
  await ui.submit(dialog, 'Share');
  await expect(ui.field(dialog, 'Until')).toBeVisible();
  await ui.submit(dialog, 'Share', { Until: '2099-01-31' });
  await expect(dialog.getByRole('status')).toHaveText('Shared with Finance.');
  await expect(ui.link(adas, 'Access Year end')).toBeVisible();
  await inspect(page, 'step-group-share');
  const shares = () => team.api('GET', `${team.app}/resources/project/close/shares?include=groups`);
  expect(await shares()).toMatchObject([{ group_id: group.id, expires_at: '2099-02-01T00:00:00Z' }]);

  await dialog.getByText('With a group, or until a date').click();
  await ui.field(dialog, 'Group').selectOption('Finance');
  await dialog.locator('select[name=level]').selectOption('rw');
  await ui.submit(dialog, 'Share');
  await expect.poll(shares).toMatchObject([{ level: 'rw', expires_at: '2099-02-01T00:00:00Z' }]);

  await ui.submit(await ui.openDialog(page, 'Revoke the share of Finance'), 'Revoke');
  await expect(adas.getByText('Nothing here yet.')).toBeVisible();
});

test('conditions on the user, their groups and the app read as sentences', async ({ page, team }) => {
  await ui.signIn(page, team.root, `${team.app}/permissions`);
  const dialog = await ui.openDialog(page, 'New policy');
  await ui.field(dialog, 'Viewer or higher').check();
  await ui.fill(dialog, { Action: 'read', Entity: 'report' });
  const rows = [
    ['department', 'eq', 'user', 'department'],
    ['workspace_id', 'eq', 'app', 'id'],
    ['user.groups', 'contains', 'text', 'Finance'],
    ['teams', 'overlaps', 'groups', ''],
  ];
  for (const [position, [name, operator, kind, value]] of rows.entries()) {
    await ui.submit(dialog, 'Add condition');
    const condition = dialog.getByRole('group', { name: `Condition ${position + 1}` });
    await ui.fill(condition, { Field: name, Value: value });
    await ui.field(condition, 'Type').selectOption(kind);
    await ui.field(condition, 'Operator').selectOption(operator);
  }
  await expect(ui.field(dialog.getByRole('group', { name: 'Condition 4' }), 'Value')).toHaveCount(0);
  await inspect(page, 'step-attribute-conditions');
  await ui.submit(dialog, 'Save policy');
  const sentence =
    "When department is the user's department and workspace_id is the app's id and " +
    'the user is in the group "Finance" and teams contains one of the user\'s groups';
  await expect(page.getByText(sentence)).toBeVisible();

  const saved = await team.api('GET', `${team.app}/policy-set`);
  await ui.submit(await ui.openDialog(page, 'Edit the policy to read report'), 'Save policy');
  await expect(dialog).toBeHidden();
  expect(await team.api('GET', `${team.app}/policy-set`)).toEqual(saved);
});

test('a superadmin tries and saves the shared rules, and makes and revokes a service key', async ({ page, server, team }) => {
  await ui.signIn(page, team.root, '/settings/users');
  await ui.link(page, 'Across apps').click();
  await ui.arriveAt(page, 'Across apps');
  const dryRun = (set: object) =>
    ui.submit(page, 'Dry run', { 'Roles, policies, requirements and tests, as JSON': JSON.stringify(set) });
  await dryRun({ ...SHARED, tests: [{ name: 'Viewers read', user: { role: 'viewer' }, entity: 'a', action: 'read', allowed: true }] });
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Viewers read');
  await dryRun(SHARED);
  await expect(ui.toast(page)).toContainText('Rules added: 3');
  expect(await team.api('GET', '/policy-set')).toMatchObject({ roles: [] });
  await ui.submit(page, 'Save');
  await expect(ui.toast(page)).toHaveText('The shared rules are saved.');

  await ui.submit(await ui.openDialog(page, 'New key'), 'Create key', { Name: 'Back end' });
  const key = await page.getByRole('textbox', { name: 'Service key' }).inputValue();
  const read = () => request(server, 'GET', '/api/policy-set', undefined, key);
  expect(await (await read()).json()).toMatchObject({ data: SHARED });
  await ui.submit(page, 'Done');
  await ui.submit(await ui.openDialog(page, 'Revoke Back end'), 'Revoke');
  await expect(ui.button(page, 'Revoke Back end')).toHaveCount(0);
  expect((await read()).status).toBe(401);
});

test('a member in many groups takes a few badges', async ({ page, team }) => {
  const ada = await team.add('Ada Byron', 'user');
  for (const name of 'ABCDEFG') {
    const group = await team.api<{ id: string }>('POST', `${team.app}/groups`, { name: `Team ${name}` });
    await team.api('PUT', `${team.app}/groups/${group.id}/members/${ada.id}`);
  }
  await ui.signIn(page, team.root, `${team.app}/members`);
  await expect(ui.row(page, 'Ada Byron')).toContainText(/Team E\s*2 more/);
  await inspect(page, 'step-many-groups');
});
