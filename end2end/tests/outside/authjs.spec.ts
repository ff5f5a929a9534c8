import { runInThisContext } from 'node:vm';

import { Auth, type AuthConfig } from '@auth/core';
import express from 'express';

import { expect, shownAt, signInAndAllow, test } from '../../support/outside/fixtures';
import * as ui from '../../support/steps';

test('Auth.js signs in by its recipe', async ({ page, site, ada, follow }) => {
  const recipe = runInThisContext(`({${await follow('authjs', site.origin)}})`) as AuthConfig;
  const config = { ...recipe, basePath: '/api/auth', secret: crypto.randomUUID(), trustHost: true };
  site.routes.use('/api/auth', express.text({ type: '*/*' }), async (request, response) => {
    const sent = { method: request.method, headers: request.headers as HeadersInit, body: request.body as string | undefined };
    const reply = await Auth(new Request(site.origin + request.originalUrl, sent), config);
    response.status(reply.status).setHeaders(reply.headers).end(await reply.text());
  });
  // Its own sign-in page would load a logo from authjs.dev.
  site.routes.get('/', (_, response) =>
    response.send(`<form method="post" action="/api/auth/signin/sso">
      <input name="csrfToken" aria-label="Token"><input name="callbackUrl" value="/api/auth/session"><button>Sign in</button></form>`),
  );

  const { csrfToken } = (await (await page.request.get(`${site.origin}/api/auth/csrf`)).json()) as { csrfToken: string };
  await page.goto(site.origin);
  await ui.submit(page, 'Sign in', { Token: csrfToken });
  await signInAndAllow(page, ada);
  expect(await shownAt(page, `${site.origin}/api/auth/session`)).toMatchObject({ user: { name: ada.name, email: ada.email } });
});
