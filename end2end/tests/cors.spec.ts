import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

import type { Page } from '@playwright/test';
import express from 'express';

import type * as Client from '../../clients/typescript/src/index';
import { ROOT, expect, test as base } from '../support/outside/fixtures';
import * as ui from '../support/steps';

/** The client library, in the page. */
declare const client: typeof Client;

/** The site has two origins. The listed one shares Rolecall's host, so the browser sends it the session's cookie. */
const listed = (origin: string) => origin.replace('127.0.0.1', 'localhost');

const test = base.extend<{ visitor: Page }>({
  settings: async ({ site }, use) => use({ ROLECALL_CORS_ORIGINS: `https://app.example.com, ${listed(site.origin)}` }),

  // Unlike `page`, it may log errors, as Chromium does for each request that it blocks.
  visitor: async ({ context, site }, use) => {
    site.routes.get('/', (_, response) => response.send('<title>Product</title>'));
    await use(await context.newPage());
  },
});

test('a page on a listed origin uses the client library, and one on another is blocked', async ({ visitor, server, site, team, ada, folder }) => {
  const tsc = join(ROOT, 'end2end/node_modules/.bin/tsc');
  await promisify(execFile)(tsc, ['--project', join(ROOT, 'clients/typescript'), '--noCheck', '--declaration', 'false', '--outDir', folder]);
  site.routes.use('/client', express.static(folder));
  const open = async (origin: string) => {
    await visitor.goto(origin);
    await visitor.evaluate("import('/client/index.js').then((client) => void Object.assign(window, { client }))");
    const given = { url: server.origin, token: ada.token, id: team.appId };
    return visitor.evaluateHandle(({ url, token, id }) => new client.Rolecall({ url, token }).app(id), given);
  };
  await team.api('POST', `${team.app}/policies`, { entity: 'invoice', action: 'read', roles: ['reviewer'] });
  const app = await open(listed(site.origin));

  await test.step('it asks checks', async () => {
    const answers = await app.evaluate((app) => Promise.all(['read', 'delete'].map((action) => app.can({ entity: 'invoice', action }))));
    expect(answers).toEqual([true, false]);
  });

  await test.step("it reads an error's code and request id", async () => {
    const replied = visitor.waitForResponse((reply) => reply.request().method() === 'DELETE');
    const refusal = await app.evaluate((app, id) => app.members.remove(id).catch((error: Client.RolecallError) => ({ ...error })), team.root.id);
    expect(refusal).toMatchObject({ code: 'forbidden', status: 403, requestId: await (await replied).headerValue('x-request-id') });
    // The body has the id too, so only this shows that the page may read the header.
    const header = await visitor.evaluate(async (url) => (await fetch(url)).headers.get('x-request-id'), `${server.origin}/api/me`);
    expect(header).toMatch(/^[\w-]{8,}$/);
  });

  await test.step('it hears of a change', async () => {
    const opened = visitor.waitForResponse((reply) => reply.url().endsWith('/events') && reply.request().method() === 'GET');
    const heard = app.evaluate(async (app) => {
      for await (const event of app.events()) if (event.topic === 'members') return event;
    });
    await opened;
    await team.add('Ben Okri', 'viewer');
    expect(await heard).toEqual({ topic: 'members', app_id: team.appId });
  });

  await test.step('the same page on an unlisted origin gets no answer', async () => {
    const logged = visitor.waitForEvent('console', (message) => message.text().includes('blocked by CORS policy'));
    const unlisted = await open(site.origin);
    const answer = await unlisted.evaluate((app) => app.can({ entity: 'invoice', action: 'read' }).catch(({ code }: Client.RolecallError) => code));
    expect(answer).toBe('network');
    await logged;
  });
});

test("a signed-in browser's cookie gives a listed origin nothing", async ({ visitor, server, site, team }) => {
  await ui.signIn(visitor, team.root, `${server.origin}/`);
  const api = `${server.origin}/api${team.app}`;
  const send = (url: string, init: RequestInit) => visitor.evaluate(([url, init]) => fetch(url, init).then(({ status }) => status, () => 'blocked'), [url, init] as const);
  expect(await send(api, {})).toBe(200);

  await visitor.goto(listed(site.origin));
  expect(await send(api, {})).toBe(401);
  expect(await send(api, { credentials: 'include' })).toBe('blocked');

  // A form goes out unasked, with the cookie, so here the server itself must refuse. Its body is valid JSON.
  await visitor.setContent(`<form method="post" enctype="text/plain" action="${api}/groups"><button name='{"name": "a' value='b"}'>Send</button></form>`);
  const replied = visitor.waitForResponse(`${api}/groups`);
  await ui.submit(visitor, 'Send');
  const reply = await replied;
  expect(await reply.request().headerValue('cookie')).toContain('session');
  expect(reply.status()).toBe(401);
  expect(await team.api('GET', `${team.app}/groups`)).toEqual([]);
});
