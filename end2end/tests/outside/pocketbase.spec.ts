import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

import PocketBase from 'pocketbase';

import { ROOT, expect, signInAndAllow, test } from '../../support/outside/fixtures';
import { findProgram, freePort } from '../../support/processes';
import { find } from '../../support/server';
import * as ui from '../../support/steps';
import { PASSWORD, type Person } from '../../support/team';
import { joinByShownLink } from '../../support/unverified';

test('PocketBase signs in by its recipe, in a popup', async ({ newBrowser, server, team, site, ada, folder, follow, launch }) => {
  const host = `127.0.0.1:${await freePort()}`;
  const [origin, program, data] = [`http://${host}`, findProgram('pocketbase'), ['--dir', join(folder, 'pb_data')]];
  // Without a superuser it would open a browser.
  await promisify(execFile)(program, ['superuser', 'upsert', 'root@example.com', PASSWORD, ...data]);
  await launch(program, ['serve', '--http', host, ...data], /Server started/);

  const recipe = await follow('pocketbase', origin);
  const labels = { clientId: 'Client ID', clientSecret: 'Client secret', authURL: 'Auth URL', tokenURL: 'Token URL', userInfoURL: 'User info URL' };
  const values = Object.entries(labels).map(([key, label]) => [key, find(recipe, new RegExp(`${label}: +(.+)`))] as const);
  const admin = new PocketBase(origin);
  await admin.collection('_superusers').authWithPassword('root@example.com', PASSWORD);
  const provider = { name: 'oidc', displayName: 'Rolecall', ...Object.fromEntries(values) };
  const { fields } = await admin.collections.getOne('users');
  fields.find(({ name }) => name === 'email')!.required = false;
  await admin.collections.update('users', { fields, oauth2: { enabled: true, providers: [provider] } });

  site.routes.get('/sdk.js', (_, response) => response.sendFile('pocketbase.umd.js', { root: join(ROOT, 'end2end/node_modules/pocketbase/dist') }));
  site.routes.get('/', (_, response) =>
    response.send(`<button>Sign in</button><pre></pre><script src="/sdk.js"></script><script>
      document.querySelector('button').onclick = async () => {
        const result = await new PocketBase('${origin}').collection('users').authWithOAuth2({ provider: 'oidc' });
        document.querySelector('pre').textContent = JSON.stringify(result);
      };</script>`),
  );
  const signIn = async (who: Person): Promise<unknown> => {
    const page = await newBrowser();
    await page.goto(site.origin);
    const [popup] = await Promise.all([page.waitForEvent('popup'), ui.submit(page, 'Sign in')]);
    await signInAndAllow(popup, who);
    await expect.poll(() => popup.isClosed()).toBe(true);
    await expect(page.locator('pre')).not.toBeEmpty();
    return JSON.parse(await page.locator('pre').innerText());
  };
  expect(await signIn(ada)).toMatchObject({
    record: { name: ada.name, email: ada.email },
    meta: { id: ada.id, rawUser: { role: 'reviewer' } },
  });
  const unverified = await joinByShownLink(server, team);
  expect(await signIn(unverified)).toMatchObject({ record: { name: unverified.name, email: '' } });
});
