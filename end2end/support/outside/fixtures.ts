import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { Page } from '@playwright/test';
import express, { type Express } from 'express';

import { test as base } from '../fixtures';
import { type Daemon, startDaemon } from '../processes';
import { find } from '../server';
import * as ui from '../steps';
import type { Credentials, Person } from '../team';

export const ROOT = join(import.meta.dirname, '../../..');

export interface Client {
  id: string;
  secret: string;
}

export interface Site {
  origin: string;
  routes: Express;
}

interface Fixtures {
  /** A reviewer in the team's app. */
  ada: Person;
  /** An empty application. Rolecall is at `localhost` and this at `127.0.0.1`, so a browser takes them for two sites. */
  site: Site;
  folder: string;
  /** Starts a program, which stops with the test. */
  launch: typeof startDaemon;
  /** Makes the client "Wiki" in the team's app. */
  register: (settings: object) => Promise<Client>;
  /** Makes a client as its recipe says, and gives the recipe as the client's page would. */
  follow: (recipe: string, origin: string, settings?: object) => Promise<string>;
}

export const test = base.extend<Fixtures>({
  ada: async ({ team }, use) => use(await team.add('Ada Byron', 'reviewer')),

  // Automatic, as `launch` is, so that it outlasts the browser, which may still be loading from it.
  site: [
    async ({}, use) => {
      const routes = express();
      const listener = createServer(routes).listen(0, '127.0.0.1');
      await once(listener, 'listening');
      await use({ origin: `http://127.0.0.1:${(listener.address() as AddressInfo).port}`, routes });
      listener.close().closeAllConnections();
    },
    { auto: true },
  ],

  folder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'rolecall-outside-'));
    await use(folder);
    await rm(folder, { recursive: true });
  },

  launch: [
    async ({ folder }, use, info) => {
      const daemons: Daemon[] = [];
      await use(async (program, args, ready, env) => {
        // Of the developer's settings, a proxy would lead away from loopback.
        const daemon = await startDaemon(program, args, ready, { PATH: process.env.PATH, HOME: folder, ...env });
        daemons.push(daemon);
        return daemon;
      });
      for (const daemon of daemons) {
        await daemon.stop();
        if (info.status !== info.expectedStatus) await info.attach('client log', { body: daemon.output() });
      }
    },
    { auto: true },
  ],

  register: async ({ team }, use) => use((settings) => team.api('POST', `${team.app}/clients`, { name: 'Wiki', ...settings })),

  follow: async ({ server, register }, use) =>
    use(async (recipe, origin, settings) => {
      const file = await readFile(join(ROOT, `src/ui/pages/clients/recipes/${recipe}.txt`), 'utf8');
      const text = file.slice(file.indexOf('\n') + 1).replaceAll('https://YOUR-HOST', origin);
      const { id, secret } = await register({
        redirect_uris: [find(text, /Redirect URI: +(\S+)/)],
        backchannel_logout_uri: /Back-channel logout URI: +(\S+)/.exec(text)?.[1],
        ...settings,
      });
      return text.replaceAll('%ISSUER%', server.origin).replaceAll('%ID%', id).replaceAll('%SECRET%', secret);
    }),
});

export async function allow(page: Page, client = 'Wiki'): Promise<void> {
  await ui.arriveAt(page, `Allow ${client}?`);
  await ui.submit(page, 'Allow');
}

export async function signInAndAllow(page: Page, who: Credentials, client?: string): Promise<void> {
  await ui.enterPassword(page, who);
  await allow(page, client);
}

/** The JSON that the browser shows once it is at `url`. */
export async function shownAt(page: Page, url: string): Promise<unknown> {
  await page.waitForURL(url);
  return JSON.parse(await page.locator('pre').innerText());
}

export { expect } from '../fixtures';
