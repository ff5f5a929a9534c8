import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';

import { type Page, expect } from '@playwright/test';

import { inspect } from '../support/inspect';
import * as ui from '../support/steps';
import { PASSWORD } from '../support/team';
import { choose, items, launch, post, statusOf, test } from '../support/workspaces';

// Each start compiles the client into the same folder.
test.describe.configure({ mode: 'default' });

const PLANS = 'Plans <b>&</b> ideas';
const idIn = (url: string) => url.split('/').at(-1)!;

async function createWorkspace(page: Page, name: string): Promise<string> {
  await ui.submit(page, 'Create workspace', { 'Workspace name': name });
  await expect(ui.heading(page)).toHaveText(name);
  return page.url();
}

/** Makes a folder with one document, and gives their addresses. */
async function write(page: Page, workspace: string, folder: string, title: string) {
  await page.goto(workspace);
  await ui.submit(page, 'Create folder', { 'Folder name': folder });
  await expect(ui.heading(page)).toHaveText(folder);
  await ui.submit(page, 'Add document', { Title: title, Text: `All about ${title}.` });
  return { folder: page.url(), document: new URL((await ui.link(page, title).getAttribute('href'))!, workspace).href };
}

async function expectDocuments(page: Page, workspace: string, titles: (string | RegExp)[]): Promise<void> {
  await page.goto(workspace);
  await expect(page.getByRole('heading', { name: 'Your documents' })).toBeVisible();
  await expect(items(page, 'Documents')).toHaveText(titles);
}

test('a team signs up, shares, upgrades and parts in the example product', async ({ example, newBrowser }) => {
  test.slow();
  const [ada, ben, cy] = [await newBrowser(), await newBrowser(), await newBrowser()];
  let adasSignIns = 0;
  ada.on('request', (request) => (adasSignIns += Number(request.url().includes('/oauth/authorize'))));

  const acme = await test.step('Ada signs up and creates a workspace', async () => {
    await ada.goto('/');
    await inspect(ada, 'workspaces-welcome');
    await example.signUp(ada, 'Ada Byron', 'ada@example.com');
    await expect(ui.heading(ada)).toHaveText('Your workspaces');
    await inspect(ada, 'workspaces-list');
    return createWorkspace(ada, 'Acme');
  });
  const plans = await write(ada, acme, PLANS, 'Roadmap');
  const payroll = await write(ada, acme, 'Payroll', 'Salaries');

  const invite = async (address: string, role: string) => {
    await ada.goto(`${acme}/team`);
    await choose(ada, 'Role', role);
    await ui.submit(ada, 'Send invite', { Email: address });
  };
  const share = async (level: string) => {
    await ada.goto(plans.folder);
    await choose(ada, 'Access', level);
    await ui.submit(ada, 'Share');
    await expect(items(ada, 'Shares')).toHaveText([`Design ${level}Stop sharing`]);
  };
  const addBenToGroup = async () => {
    await ada.goto(`${acme}/team`);
    await choose(ada, 'Person', 'ben@example.com');
    await ui.submit(ada, 'Add to group');
    await expect(items(ada, 'Groups')).toHaveText(['Design Ben Okri']);
  };

  await test.step('her invite leads Ben into it, where nothing is open to him', async () => {
    await invite('ben@example.com', 'Member');
    await expect(items(ada, 'Members')).toHaveText([/Ada Byron.*Owner/, 'ben@example.com Invited']);
    await example.followMail(ben, 'ben@example.com', 'Ada Byron invited you to Acme');
    await ui.submit(ben, 'Accept invite', { Name: 'Ben Okri', Password: PASSWORD });
    await expect(ben).toHaveURL(acme);
    await expectDocuments(ben, acme, []);
    await expect(items(ben, 'Folders')).toHaveCount(0);
    expect(await statusOf(ben, plans.folder)).toBe(403);
    expect(await statusOf(ben, plans.document)).toBe(403);
    await expect(ben.getByRole('alert')).toHaveText('This is not shared with you.');
    await inspect(ben, 'workspaces-denied');
  });

  await test.step('Rolecall’s refusals are shown', async () => {
    await invite('ben@example.com', 'Member');
    await expect(ada.getByRole('alert')).toHaveText('This address is already a member.');
    await ui.link(ada, 'Go back').click();
    await expect(ui.heading(ada)).toHaveText('Team');
  });

  await test.step('a share with his group opens one folder, first to read and then to write', async () => {
    await ui.submit(ada, 'Create group', { 'Group name': 'Design' });
    await addBenToGroup();
    await inspect(ada, 'workspaces-team');
    await share('Read');
    await inspect(ada, 'workspaces-folder');
    await expectDocuments(ben, acme, ['Roadmap']);
    await expect(items(ben, 'Folders')).toHaveText([PLANS]);
    await ui.link(ben, PLANS).click();
    await expect(ui.heading(ben)).toHaveText(PLANS);
    await expect(ben.getByRole('main').getByRole('button')).toHaveCount(0);
    expect(await post(ben, `${plans.folder}/documents`, { title: 'Sketch', text: 'Lines' })).toBe(403);
    expect(await statusOf(ben, payroll.document)).toBe(403);

    await share('Read and write');
    await ben.goto(plans.folder);
    await ui.submit(ben, 'Add document', { Title: 'Sketch', Text: 'Lines' });
    await expect(items(ben, 'Documents')).toHaveText(['Roadmap', 'Sketch']);
  });

  await test.step('a member cannot do an admin’s work, and no form works from elsewhere', async () => {
    await ada.goto(`${acme}/team`);
    const group = await ada.getByRole('combobox', { name: 'Group' }).inputValue();
    const member = await ada.getByRole('combobox', { name: 'Person' }).inputValue();
    const forms: [string, Record<string, string>?][] = [
      [`${acme}/team/invites`, { email: 'cy@example.com', role: 'user' }],
      [`${acme}/team/groups`, { name: 'Mine' }],
      [`${acme}/team/group-members`, { group, member }],
      [`${acme}/team/members/${member}/remove`],
      [`${acme}/plan`, { plan: 'pro' }],
      [`${plans.folder}/share`, { group, level: 'rw' }],
      [`${payroll.folder}/share`, { group, level: 'ro' }],
      [`${plans.folder}/unshare`, { recipient: `group:${group}` }],
      [`${payroll.document}/star`],
    ];
    for (const [url, form] of forms) expect(await post(ben, url, form), url).toBe(403);
    expect(await post(ada, `${acme}/plan`, { plan: 'pro' }, example.printed('Inbox'))).toBe(403);
    expect(await post(ada, `${acme}/folders`, { name: ' ' })).toBe(400);
    expect(await post(cy, `${acme}/folders`, { name: 'Mine' })).toBe(401);
  });

  await test.step('only the Pro plan exports, and only what one may read', async () => {
    expect(await statusOf(ada, `${acme}/export`)).toBe(403);
    await expect(ada.getByRole('alert')).toHaveText('This takes the Pro plan.');
    await ui.link(ada, 'Plan').click();
    await ui.submit(ada, 'Switch to Pro');
    await expect(ada.getByText('is on the Pro plan')).toBeVisible();
    await inspect(ada, 'workspaces-plan');
    await ben.goto(acme);
    const [download] = await Promise.all([ben.waitForEvent('download'), ui.link(ben, 'Export them').click()]);
    expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toEqual([
      { title: 'Roadmap', body: 'All about Roadmap.' },
      { title: 'Sketch', body: 'Lines' },
    ]);
  });

  await test.step('another workspace stays apart, also for someone who is in both', async () => {
    // He reads his mail in another browser than the one in which he began.
    await example.signUp(await newBrowser(), 'Cy Twombly', 'cy@example.com', cy);
    await ui.link(cy, /^Continue to /).click();
    const globex = await createWorkspace(cy, 'Globex');
    await write(cy, globex, 'Studio', 'Canvas');
    await expectDocuments(cy, globex, ['Canvas']);
    await expect(items(cy, 'Folders')).toHaveText(['Studio']);
    for (const url of [acme, `${acme}/team`, plans.document]) expect(await statusOf(cy, url), url).toBe(404);
    expect(await statusOf(cy, `${globex}/export`)).toBe(403);

    await invite('cy@example.com', 'Viewer');
    await example.followMail(cy, 'cy@example.com', 'Ada Byron invited you to Acme');
    await ui.submit(cy, 'Accept invite');
    await expect(cy).toHaveURL(acme);
    await expectDocuments(cy, acme, []);
    expect(await post(cy, `${acme}/folders`, { name: 'Mine' })).toBe(403);
    expect(await statusOf(cy, `${globex}/documents/${idIn(plans.document)}`)).toBe(404);
    expect(await statusOf(cy, `${globex}/folders/${idIn(plans.folder)}`)).toBe(404);
  });

  const star = async (page: Page) => {
    await page.goto(plans.document);
    await ui.submit(page, 'Star');
    await expect(ui.button(page, 'Unstar')).toBeVisible();
  };
  const starred = (count: number) => [`RoadmapStarred by ${count}`, 'Salaries', 'Sketch'];

  await test.step('a removal shuts Ben out, and the webhook takes his star', async () => {
    await star(ada);
    await star(ben);
    await inspect(ben, 'workspaces-document');
    await expectDocuments(ada, acme, starred(2));
    await inspect(ada, 'workspaces-overview');
    await ui.link(ada, 'Team').click();
    await ui.submit(ada, 'Remove Ben Okri');
    await expect(items(ada, 'Members')).toHaveText([/Ada Byron/, /Cy Twombly/]);
    expect(await statusOf(ben, plans.document)).toBe(404);
    await expect(async () => {
      await ada.goto(acme);
      expect(await items(ada, 'Documents').allTextContents()).toEqual(starred(1));
    }).toPass({ timeout: 10_000 });
  });

  await test.step('the same event, once he is back, takes nothing, and nor does an unsigned one', async () => {
    await invite('ben@example.com', 'Member');
    await example.followMail(ben, 'ben@example.com', 'Ada Byron invited you to Acme');
    await ui.submit(ben, 'Accept invite');
    await expect(ben).toHaveURL(acme);
    await addBenToGroup();
    await star(ben);
    const [removal] = await example.api<{ action: string; at: string }[]>('GET', '/audit?action=member.removed');
    expect(await example.deliver(removal)).toBe(204);
    expect(await example.deliver({ ...removal, at: new Date().toISOString() }, btoa('another secret'))).toBe(401);
    await expectDocuments(ada, acme, starred(2));
  });

  await test.step('an ended share closes the folder', async () => {
    await ada.goto(plans.folder);
    await ui.submit(ada, 'Stop sharing with Design');
    await expect(ada.getByText('Only its owner and the admins')).toBeVisible();
    await expectDocuments(ben, acme, []);
    expect(await statusOf(ben, plans.document)).toBe(403);
  });

  const readDocumentsIf = (...policies: object[][]) =>
    example.api('PUT', `/apps/${idIn(acme)}/policy-set`, {
      roles: [],
      policies: policies.map((conditions) => ({ entity: 'document', action: 'read', roles: ['user'], conditions })),
    });

  await test.step('the list and the page agree on a workspace’s own rule', async () => {
    await readDocumentsIf([{ field: 'title', operator: 'eq', value: 'Roadmap' }], [{ field: 'body', operator: 'is_null' }]);
    await expectDocuments(ben, acme, [/^Roadmap/]);
    expect(await statusOf(ben, plans.document)).toBe(200);
    expect(await statusOf(ben, payroll.document)).toBe(403);
  });

  await test.step('a filter that would hold up other workspaces is not run', async () => {
    const before = (hours: number) => ({ field: 'title', operator: 'lt', value: { now: `-${hours}h` } });
    const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);
    await readDocumentsIf(...upTo(20).map((policy) => upTo(32).map((condition) => before(policy * 32 + condition))));
    expect(await statusOf(ben, acme)).toBe(409);
    await expect(ben.getByRole('alert')).toContainText('too many access rules');
    await readDocumentsIf();
    await expectDocuments(ben, acme, []);
  });

  await test.step('signing out ends the session, and signing in returns to the page asked for', async () => {
    expect(adasSignIns, 'her tokens were renewed').toBe(1);
    const cookies = await ada.context().cookies();
    await ui.submit(ada, 'Sign out');
    await expect(ui.heading(ada)).toHaveText('Documents for your team');
    await ada.context().addCookies(cookies);
    await ada.goto(payroll.document);
    await ui.enterPassword(ada, { email: 'ada@example.com', password: PASSWORD });
    await expect(ui.heading(ada)).toHaveText('Salaries');
    await ada.goto(example.printed('Inbox'));
    await inspect(ada, 'workspaces-inbox');
  });

  await test.step('Ctrl-C stops everything and deletes the data', async () => {
    await example.command.pressCtrlC();
    for (const part of ['Workspaces', 'Inbox', 'Rolecall'] as const) await expect(fetch(example.printed(part)), part).rejects.toThrow();
    expect(existsSync(example.printed('Settings'))).toBe(false);
  });
});

test('without a binary, the example says how to get one', async () => {
  const command = await launch({ ROLECALL_BIN: '/nowhere/rolecall' });
  expect(await command.ended).toBe(1);
  expect(command.output()).toContain('There is no Rolecall at /nowhere/rolecall. Run "make quick"');
});
