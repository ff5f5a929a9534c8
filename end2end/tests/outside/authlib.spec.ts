import { join } from 'node:path';

import { ROOT, expect, shownAt, signInAndAllow, test } from '../../support/outside/fixtures';
import { findProgram, freePort } from '../../support/processes';
import * as ui from '../../support/steps';

test('Authlib signs in without PKCE, reads userinfo and signs out', async ({ page, server, ada, register, launch }) => {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const { id, secret } = await register({ redirect_uris: [`${origin}/callback`], post_logout_redirect_uris: [`${origin}/signed-out`] });
  const args = ['--app', join(ROOT, 'end2end/support/outside/authlib_app.py'), 'run', '--port', `${port}`];
  await launch(findProgram('flask'), args, /Running on/, { ISSUER: server.origin, CLIENT_ID: id, CLIENT_SECRET: secret });

  await page.goto(`${origin}/sign-in`);
  await signInAndAllow(page, ada);
  const claims = { sub: ada.id, name: ada.name, email: ada.email, role: 'reviewer' };
  expect(await shownAt(page, `${origin}/`)).toMatchObject({ id_token: claims, userinfo: claims });

  await page.goto(`${origin}/sign-out`);
  expect(await shownAt(page, `${origin}/`)).toEqual({});
  await page.goto(`${origin}/sign-in`);
  await ui.arriveAt(page, 'Sign in');
});
