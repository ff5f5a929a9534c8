import type { Page } from '@playwright/test';

import { demoApi, signInOf, tour } from '../support/demo';
import { expect, test } from '../support/fixtures';
import { firstRunLink } from '../support/server';
import * as ui from '../support/steps';

test('what was typed before hydration stays', async ({ page, team }) => {
  let release = await ui.holdBundle(page);
  await page.goto(`${team.app}/members`);
  await ui.fill(page, { Email: team.root.email, Password: team.root.password });
  release();
  await ui.hydrated(page);
  await expect(ui.field(page, 'Password')).toBeFocused();

  release = await ui.holdBundle(page);
  await ui.submit(page, 'Sign in');
  const dialog = await ui.openDialog(page, 'Invite');
  await ui.fill(dialog, { Email: 'ada@example.com' });
  await ui.field(dialog, 'Role').selectOption('reviewer');
  await expect(page.locator('html')).not.toHaveAttribute('data-hydrated');
  release();
  await ui.hydrated(page);
  await ui.submit(dialog, 'Send invite');
  await expect(ui.toast(page)).toContainText('ada@example.com');
  expect(await team.api('GET', `${team.app}/invites`)).toMatchObject([{ email: 'ada@example.com', role: 'reviewer' }]);
});

test('a plain form that was refused before hydration keeps its error and input', async ({ page, team }) => {
  const release = await ui.holdBundle(page);
  await page.goto('/login');
  await ui.submit(page, 'Sign in', { Email: team.root.email, Password: 'not this one' });
  await expect(page.getByRole('alert')).toBeVisible();
  release();
  await ui.hydrated(page);
  await expect(page.getByRole('alert')).toBeVisible();
  await ui.submit(page, 'Sign in', { Password: team.root.password });
  await ui.arriveAt(page, 'Your apps');
});

test('the bundle is downloaded once', async ({ playwright, launchOptions, server }, info) => {
  // With a profile on disk, as people have. The cache of one in memory takes no file as large as the quick bundle.
  const options = { ...launchOptions, baseURL: server.origin };
  const browser = await playwright.chromium.launchPersistentContext(info.outputPath('profile'), options);
  const page = await browser.newPage();
  const downloaded = () =>
    page.evaluate(() => {
      const bundle = performance.getEntriesByType('resource').find(({ name }) => name.endsWith('.wasm'));
      return (bundle as PerformanceResourceTiming).transferSize;
    });
  await ui.visit(page, firstRunLink(server));
  expect(await downloaded()).toBeGreaterThan(100_000);
  await ui.visit(page, '/login');
  expect(await downloaded()).toBeLessThan(1_000);
  await browser.close();
});

test.describe('the parts of the bundle', () => {
  const partsOf = (page: Page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').flatMap(({ name }) => /\/(rolecall|split_\w+)\.wasm$/.exec(name)?.[1] ?? []).sort(),
    );

  test('a page brings only its own', async ({ page, team }) => {
    await ui.visit(page, '/login');
    expect(await partsOf(page)).toEqual(['rolecall']);
    await ui.signIn(page, team.root, `${team.app}/members`);
    expect(await partsOf(page)).toEqual(['rolecall', 'split_framing', 'split_people']);
    await ui.link(page, 'Permissions').click();
    await ui.arriveAt(page, 'Permissions');
    expect(await partsOf(page)).toEqual(['rolecall', 'split_framing', 'split_people', 'split_rules']);
  });

  test('one that is slow does not undo a later click', async ({ page, team }) => {
    await ui.signIn(page, team.root, team.app);
    const release = await ui.hold(page, '**/split_rules.wasm');
    await ui.link(page, 'Permissions').click();
    await expect(page.getByRole('main')).toContainText('Loading');
    await ui.link(page, 'Members').click();
    await ui.arriveAt(page, 'Members');
    release();
    await expect.poll(() => partsOf(page)).toContain('split_rules');
    await ui.arriveAt(page, 'Members');
    await ui.link(page, 'Resources').click();
    await ui.arriveAt(page, 'Resources');
  });

  test('one that is gone, as after an upgrade, has the page loaded anew', async ({ browser, server, team }) => {
    // Unwatched, since the failed download is logged as an error.
    const page = await browser.newPage({ baseURL: server.origin });
    await ui.signIn(page, team.root, team.app);
    await page.route('**/split_people.wasm', (route) => route.fulfill({ status: 404 }), { times: 1 });
    const loaded = page.waitForEvent('load');
    await ui.link(page, 'Members').click();
    await loaded;
    await ui.arriveAt(page, 'Members');
    await page.close();
  });

  test('one that an outage keeps away leaves the frame, and comes at the next visit', async ({ browser, server, team }) => {
    const page = await browser.newPage({ baseURL: server.origin });
    await ui.signIn(page, team.root, team.app);
    await page.context().setOffline(true);
    await ui.link(page, 'Members').click();
    await ui.arriveAt(page, 'This page cannot be shown');
    await page.context().setOffline(false);
    await page.goBack();
    await ui.link(page, 'Members').click();
    await ui.arriveAt(page, 'Members');
    await page.close();
  });
});

test('the frame of an unknown address goes on working', async ({ page, team }) => {
  await ui.signIn(page, team.root);
  await ui.visit(page, '/nope');
  await ui.link(page, 'Your account').click();
  await ui.arriveAt(page, 'Your account');
  await page.goBack();
  await ui.link(page, /^Skip/).press('Enter');
  await expect(page).toHaveURL(/nope#main$/);
  await ui.signOut(page);
});

const positions = (page: Page) =>
  page.locator(':is(h1, h2, a, button, input, tr, .item):not(dialog *, [popover].menu *)').evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, height } = element.getBoundingClientRect();
      // A relative time may tick meanwhile, and move what stands beside it.
      return [element.tagName, element.closest('tr') ? 0 : x, y, height].join();
    }),
  );

test.describe('on the demo', () => {
  test.use({ command: 'demo' });

  test('nothing moves when a page is hydrated', async ({ page, server }) => {
    const staysPut = async (path: string) => {
      const release = await ui.holdBundle(page);
      await page.goto(path);
      const before = await positions(page);
      release();
      await ui.hydrated(page);
      expect(await positions(page), path).toEqual(before);
    };
    await staysPut('/login');
    await ui.signIn(page, signInOf(server, 'superadmin'));
    for (const { path } of await tour(server, 'superadmin')) await staysPut(path);
    const { api, app } = await demoApi(server);
    const [client] = await api<{ id: string }[]>('GET', `${app}/clients`);
    await staysPut(`${app}/clients/${client.id}`);
  });

  test('links lead through all pages, and back, without a reload', async ({ page, server }) => {
    const { app } = await demoApi(server);
    await ui.signIn(page, signInOf(server, 'superadmin'), app);
    const loads: string[] = [];
    page.on('load', () => loads.push(page.url()));
    const trail = ['Billing'];
    const follow = async (name: string, title = name) => {
      await ui.link(page, name).click();
      await ui.arriveAt(page, title);
      await expect(page).toHaveTitle(`${title} · Rolecall`);
      trail.push(title);
    };
    for (const name of ['Members', 'Permissions', 'Resources', 'Audit log', 'Settings', 'Your account', 'Users']) {
      await follow(name);
    }
    await follow('Edit Uma Lindqvist', 'Uma Lindqvist');
    await follow('Whole audit log');
    await follow('All apps', 'Your apps');
    for (const [name, title] of [['Billing'], ['Backups'], ['Personal space', 'Resources']]) {
      await ui.button(page, /^Switch app/).click();
      await follow(name, title);
    }
    for (const title of trail.reverse().slice(1)) {
      await page.goBack();
      await ui.arriveAt(page, title);
      await expect(page).toHaveTitle(`${title} · Rolecall`);
    }
    expect(loads).toEqual([]);
  });
});
