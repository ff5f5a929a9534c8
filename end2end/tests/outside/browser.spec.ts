import { join } from 'node:path';

import type { UserManager } from 'oidc-client-ts';

import { ROOT, expect, signInAndAllow, test } from '../../support/outside/fixtures';
import { find } from '../../support/server';
import * as ui from '../../support/steps';

/** The recipe's own, in the page. */
declare const users: UserManager;

test('oidc-client-ts signs in by its recipe, and calls Rolecall from another origin', async ({ page, server, site, ada, follow }) => {
  const recipe = await follow('browser', site.origin, { public: true, post_logout_redirect_uris: [`${site.origin}/`] });
  const root = join(ROOT, 'end2end/node_modules/oidc-client-ts/dist/browser');
  site.routes.get('/library.js', (_, response) => response.sendFile('oidc-client-ts.js', { root }));
  site.routes.get(['/', '/callback'], (_, response) =>
    response.send(`<script src="/library.js"></script><script>const { UserManager } = oidc; ${find(recipe, /const users.+?\}\);/s)}</script>`),
  );
  const userinfo = (token: string) =>
    page.evaluate(async (token) => {
      const reply = await fetch(await users.metadataService.getUserInfoEndpoint(), { headers: { authorization: `Bearer ${token}` } });
      return { status: reply.status, challenge: reply.headers.get('www-authenticate'), body: await reply.text() };
    }, token);

  await page.goto(site.origin);
  await page.evaluate(() => void users.signinRedirect());
  await signInAndAllow(page, ada);
  await page.waitForURL(`${site.origin}/callback?*`);
  const first = (await page.evaluate(() => users.signinCallback()))!;
  expect(first.profile).toMatchObject({ sub: ada.id, name: ada.name, role: 'reviewer' });

  const refreshed = (await page.evaluate(() => users.signinSilent()))!;
  expect(refreshed.refresh_token).not.toBe(first.refresh_token);
  expect(JSON.parse((await userinfo(refreshed.access_token)).body)).toMatchObject({ sub: ada.id, email: ada.email });

  await page.evaluate(() => users.revokeTokens());
  const refusal = await userinfo(refreshed.access_token);
  expect(refusal.status).toBe(401);
  expect(refusal.challenge).toContain('invalid_token');

  await page.evaluate(() => void users.signoutRedirect({ post_logout_redirect_uri: `${location.origin}/` }));
  await page.waitForURL(`${site.origin}/`);
  await page.goto(server.origin);
  await ui.arriveAt(page, 'Sign in');
});
