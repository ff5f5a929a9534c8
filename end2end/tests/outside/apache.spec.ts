import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { test as base, expect, shownAt, signInAndAllow } from '../../support/outside/fixtures';
import { findProgram, freePort } from '../../support/processes';
import * as ui from '../../support/steps';

// Not mpm_prefork, which signals its whole process group as it stops.
const MODULES = ['mpm_event', 'authn_core', 'authz_core', 'authz_user', 'auth_openidc', 'proxy', 'proxy_http'];

const test = base.extend<{ apache: string }>({
  settings: { ROLECALL_OUTBOUND_ALLOW: '127.0.0.1,::1' },

  /** Its origin. Behind it, a site shows the headers that it gets. */
  apache: async ({ site, folder, follow, launch }, use) => {
    site.routes.get(['/notes', '/bye'], (request, response) => response.json(request.headers));
    const host = `127.0.0.1:${await freePort()}`;
    const origin = `http://${host}`;
    await writeFile(
      join(folder, 'apache.conf'),
      `${MODULES.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join('\n')}
      ServerName ${host}
      Listen ${host}
      StartServers 1
      User nobody
      Group nogroup
      DefaultRuntimeDir ${folder}
      PidFile apache.pid
      ErrorLog "|/bin/cat"
      ProxyPass /oidc !
      ProxyPass / ${site.origin}/
      ${await follow('apache', origin, { post_logout_redirect_uris: [`${origin}/bye`] })}
      <LocationMatch "^/(bye|favicon.ico)$">
        AuthType None
        Require all granted
      </LocationMatch>\n`,
    );
    await launch(findProgram('apache2'), ['-DFOREGROUND', '-d', folder, '-f', 'apache.conf'], /resuming normal operations/);
    await use(origin);
  },
});

test.beforeEach(async ({ apache, page, ada }) => {
  await page.goto(`${apache}/notes?a=1`);
  await signInAndAllow(page, ada);
  const claims = { oidc_claim_sub: ada.id, oidc_claim_email: ada.email, oidc_claim_role: 'reviewer' };
  expect(await shownAt(page, `${apache}/notes?a=1`)).toMatchObject(claims);
});

test('Apache signs in by its recipe, and signs out of Rolecall too', async ({ page, apache }) => {
  await page.goto(`${apache}/oidc/callback?logout=${encodeURIComponent(`${apache}/bye`)}`);
  await expect(page).toHaveURL(`${apache}/bye`);
  await page.goto(`${apache}/notes`);
  await ui.arriveAt(page, 'Sign in');
});

test('Apache hears by the back channel of a sign-out, and of a removal', async ({ page, team, ada, apache }) => {
  const status = async () => (await page.request.get(`${apache}/notes`, { maxRedirects: 0 })).status();
  await ui.visit(page, '/');
  expect(await status()).toBe(200);
  await ui.signOut(page);
  await expect.poll(status).toBe(302);

  await page.goto(`${apache}/notes`);
  await ui.enterPassword(page, ada);
  await page.waitForURL(`${apache}/notes`);
  expect(await status()).toBe(200);
  await team.api('DELETE', `${team.app}/members/${ada.id}`);
  await expect.poll(status).toBe(302);
  await page.reload();
  await ui.arriveAt(page, 'You cannot sign in to Wiki');
});
