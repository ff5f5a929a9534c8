import { join } from 'node:path';

import { signInOf } from '../../support/demo';
import { ROOT, allow, expect, signInAndAllow, test } from '../../support/outside/fixtures';
import { freePort } from '../../support/processes';
import { find } from '../../support/server';
import * as ui from '../../support/steps';

test.use({ command: 'demo' });

test('the sign-in example works with the demo, as its README says', async ({ page, server, launch }) => {
  await ui.signIn(page, signInOf(server, 'owner'));
  await page.getByRole('main').getByRole('link', { name: 'Billing' }).click();
  await ui.link(ui.sidebar(page), 'Settings').click();
  await ui.link(page, 'Manage clients').click();
  await ui.link(page, /^Team wiki/).click();
  await ui.submit(await ui.openDialog(page, 'New secret'), 'New secret');
  const shown = (label: string) => ui.field(page, label).inputValue();
  const port = await freePort();
  await launch(process.execPath, [join(ROOT, 'examples/sign-in/server.js')], /Open http/, {
    CLIENT_SECRET: await shown('Client secret'),
    CLIENT_ID: await shown('Client ID'),
    ISSUER: await shown('Issuer'),
    APP_ID: find(page.url(), /\/apps\/([^/]+)/),
    PORT: `${port}`,
  });
  const home = `http://localhost:${port}/`;
  const signOut = async () => {
    await ui.submit(page, 'Sign out');
    await expect(ui.heading(page)).toHaveText('Team wiki');
    await expect(page).toHaveURL(home);
  };

  await page.goto(home);
  await ui.link(page, 'Sign in').click();
  await ui.arriveAt(page, 'Allow Team wiki?');
  await ui.submit(page, 'Deny');
  await expect(page.getByText('Not signed in:')).toBeVisible();

  await page.goto(`${home}sign-in`);
  await allow(page, 'Team wiki');
  await expect(ui.heading(page)).toHaveText('Hello, Olivia Hart');
  await signOut();

  for (const [role, name, allowed] of [['user', 'Uma Lindqvist', true], ['viewer', 'Victor Okafor', false]] as const) {
    await ui.link(page, 'Sign in').click();
    await signInAndAllow(page, signInOf(server, role), 'Team wiki');
    await expect(ui.heading(page)).toHaveText(`Hello, ${name}`);
    await expect(page.getByText(`Your role is ${role}.`)).toBeVisible();
    await expect(page.locator('pre')).toContainText(`"allowed": ${allowed}`);
    await signOut();
  }
});
