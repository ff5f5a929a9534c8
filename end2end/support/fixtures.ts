import { type BrowserContext, type Page, test as base, expect } from '@playwright/test';

import { collectFaults } from './faults';
import { Mailbox } from './mailbox';
import { type Command, type Server, type Settings, startServer } from './server';
import { withoutScript } from './steps';
import { Team } from './team';

interface Fixtures {
  command: Command;
  settings: Settings;
  mailbox: Mailbox;
  server: Server;
  team: Team;
  /** Opens another browser, with cookies of its own. */
  newBrowser: (options?: { locale: string }) => Promise<Page>;
}

export const test = base.extend<Fixtures>({
  command: ['serve', { option: true }],
  settings: [{}, { option: true }],

  mailbox: async ({}, use) => {
    const mailbox = await Mailbox.start();
    await use(mailbox);
    await mailbox.stop();
  },

  server: async ({ command, settings, mailbox, locale }, use, info) => {
    const server = await startServer(command, { ROLECALL_SMTP_URL: mailbox.url, ...settings });
    await use({ ...server, language: locale });
    await server.stop();
    if (info.status !== info.expectedStatus) await info.attach('server log', { body: server.output() });
  },

  team: async ({ server }, use) => use(await Team.found(server)),

  newBrowser: async ({ browser, server, javaScriptEnabled, locale }, use) => {
    const contexts: BrowserContext[] = [];
    const faults: string[] = [];
    await use(async (options) => {
      const context = await browser.newContext({ baseURL: server.origin, locale, ...options });
      contexts.push(context);
      collectFaults(context, faults);
      if (!javaScriptEnabled) withoutScript.add(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults, 'errors in the browser').toEqual([]);
  },

  page: async ({ newBrowser }, use) => use(await newBrowser()),
});

/** Declares the tests twice: hydrated, and with JavaScript off. */
export function withAndWithoutScript(declare: () => void): void {
  for (const javaScriptEnabled of [true, false]) {
    test.describe(javaScriptEnabled ? 'hydrated' : 'without JavaScript', () => {
      test.use({ javaScriptEnabled });
      declare();
    });
  }
}

export { expect };
