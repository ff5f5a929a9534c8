import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

import { expect, test } from '../support/fixtures';

test('the API reference shows each method whole', async ({ page }) => {
  await page.goto('/api/docs');
  const methods = page.locator('summary .badge');
  await expect(methods.filter({ hasText: 'DELETE' }).first()).toBeVisible();
  const cut = await methods.evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent));
  expect(cut).toEqual([]);
});

test('its index leads to each section', async ({ page }) => {
  await page.goto('/api/docs');
  const links = page.getByRole('navigation', { name: 'Index' }).getByRole('link');
  await expect(links).toHaveText(await page.getByRole('heading', { level: 2 }).allInnerTexts());
  await links.filter({ hasText: 'Webhooks' }).click();
  await expect(page.getByRole('heading', { name: 'Webhooks' })).toBeInViewport();
});

test('each route has a command that a shell runs and the server can read', async ({ page, team }) => {
  await page.goto('/api/docs');
  await page.locator('#check summary').click();
  await page.locator('#check .command').click();
  expect(await page.evaluate(() => getSelection()!.toString().trim())).toBe(await page.locator('#check .command').innerText());

  const commands = await page.locator('.operation').evaluateAll((all) => all.map((one) => [one.id, one.querySelector('.command')!.textContent]));
  const member = await team.add('Uma Patel', 'user');
  const nobody = '00000000-0000-7000-8000-000000000000';
  const env = {
    ...{ PATH: process.env.PATH, TOKEN: team.root.token, APP_ID: team.appId, USER_ID: member.id, FILE: '/dev/stdin' },
    ...{ ID: nobody, IDENTITY_ID: nobody, DELIVERY_ID: nobody, ROLE_NAME: 'accountant', RESOURCE_TYPE: 'project', RESOURCE_UID: '42' },
  };
  // These never end, end what the rest needs, or call another host.
  const leftOut = /^(app_events|delete_app|archive_app|remove_member|logout|create_provider|create_(app_)?webhook)$/;
  const refused: Record<string, string> = {};
  for (const [id, command] of commands.filter(([id]) => !leftOut.test(id))) {
    const script = `set -u; ${command.replace(/"USER_ID"/g, `"${member.id}"`)} --no-progress-meter --write-out '\\n%{http_code}' < <(echo a@example.com)`;
    const { stdout } = await promisify(execFile)('bash', ['--norc', '-c', script], { env });
    // The ids and links are made up, and sign-up is closed.
    if (!/(2..|401|403|404|409)$/.test(stdout) && !/"(token|invite)_invalid"/.test(stdout)) refused[id] = stdout;
  }
  expect(commands.length).toBeGreaterThan(150);
  expect(refused).toEqual({});
});
