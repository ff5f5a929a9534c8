import { spawn } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';

import { type BrowserContext, type Page, test as base, expect } from '@playwright/test';

import { collectFaults } from './faults';
import { freePort } from './processes';
import { type Settings, find } from './server';
import * as ui from './steps';
import { PASSWORD } from './team';

const FOLDER = join(import.meta.dirname, '../../examples/workspaces');

/** Runs the example's one command as a terminal does, in a process group of its own. */
export async function launch(settings: Settings = {}) {
  const ports = { PORT: `${await freePort()}`, ROLECALL_PORT: `${await freePort()}`, INBOX_PORT: `${await freePort()}` };
  const binary = process.env.ROLECALL_BIN && resolve(process.env.ROLECALL_BIN);
  const env = { ...process.env, ROLECALL_BIN: binary, ...ports, ...settings };
  const child = spawn('npm', ['start', '--prefix', FOLDER], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let isRunning = true;
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  const ended = new Promise<number | null>((closed) => child.on('close', closed)).finally(() => (isRunning = false));
  return {
    output: () => output,
    isRunning: () => isRunning,
    ended,
    pressCtrlC: () => {
      if (isRunning) process.kill(-child.pid!, 'SIGINT');
      return ended;
    },
  };
}

type Launch = Awaited<ReturnType<typeof launch>>;

/** The running example, known only by what it prints. */
export class Example {
  private readonly followed = new Set<string | null>();

  constructor(readonly command: Launch) {}

  printed(label: 'Workspaces' | 'Inbox' | 'Rolecall' | 'Settings'): string {
    return find(this.command.output(), new RegExp(`^ +${label} +(\\S+)`, 'm'));
  }

  /** Opens the inbox, and follows the link of a new mail. */
  async followMail(page: Page, address: string, subject: string): Promise<void> {
    const mail = page.getByRole('article').filter({ hasText: `To ${address}` }).filter({ has: page.getByRole('heading', { name: subject }) });
    const newest = mail.getByRole('link').first();
    await expect(async () => {
      await page.goto(this.printed('Inbox'));
      expect(await newest.count()).toBe(1);
      expect(this.followed).not.toContain(await newest.textContent());
    }).toPass({ timeout: 10_000 });
    this.followed.add(await newest.textContent());
    await newest.click();
    await ui.hydrated(page);
  }

  async signUp(page: Page, name: string, address: string, mailReader = page): Promise<void> {
    await page.goto('/');
    await ui.link(page, 'Sign up').click();
    await ui.arriveAt(page, 'Sign up');
    await ui.submit(page, 'Send link', { Email: address });
    await expect(page.getByText('a mail is on its way')).toBeVisible();
    await this.followMail(mailReader, address, 'Finish signing up');
    await ui.submit(mailReader, 'Create account', { Name: name, Password: PASSWORD });
  }

  /** Calls Rolecall's API as the superadmin. */
  async api<T>(method: string, path: string, body?: object): Promise<T> {
    const send = async <R>(method: string, path: string, body?: object, headers = {}) => {
      const reply = await fetch(`${this.printed('Rolecall')}/api${path}`, { method, headers, body: JSON.stringify(body) });
      expect(reply.ok, `${method} ${path}`).toBe(true);
      return ((await reply.json()) as { data: R }).data;
    };
    const [email, password] = [/superadmin (\S+),/, /password (\S+)\)/].map((pattern) => find(this.command.output(), pattern));
    const { token } = await send<{ token: string }>('POST', '/auth/login', { email, password });
    return send(method, path, body, { authorization: `Bearer ${token}` });
  }

  /** Delivers an audit event as Rolecall does, and gives the status. */
  async deliver(data: { action: string; at: string }, secret?: string): Promise<number> {
    const settings = parseEnv(await readFile(this.printed('Settings'), 'utf8')) as Settings;
    const key = Buffer.from((secret ?? settings.ROLECALL_WEBHOOK_SECRET).replace('whsec_', ''), 'base64');
    const [id, now] = [randomUUID(), `${Math.floor(Date.now() / 1000)}`];
    const body = JSON.stringify({ type: data.action, timestamp: data.at, data });
    const signature = createHmac('sha256', key).update(`${id}.${now}.${body}`).digest('base64');
    const headers = { 'content-type': 'application/json', 'webhook-id': id, 'webhook-timestamp': now, 'webhook-signature': `v1,${signature}` };
    return (await fetch(`${this.printed('Workspaces')}/webhook`, { method: 'POST', headers, body })).status;
  }
}

export const test = base.extend<{ example: Example; newBrowser: () => Promise<Page> }>({
  example: async ({}, use, info) => {
    // Tokens lapse during the walk, so its sessions last only if they are renewed.
    const command = await launch({ ROLECALL_ACCESS_TTL: '6s' });
    try {
      await expect.poll(() => !command.isRunning() || command.output().includes('Ctrl-C'), { timeout: 60_000, intervals: [100] }).toBe(true);
      await use(new Example(command));
    } finally {
      await command.pressCtrlC();
      if (info.status !== info.expectedStatus) await info.attach('output', { body: command.output() });
    }
  },

  newBrowser: async ({ browser, example }, use) => {
    const contexts: BrowserContext[] = [];
    const faults: string[] = [];
    await use(async () => {
      const context = await browser.newContext({ baseURL: example.printed('Workspaces') });
      contexts.push(context);
      collectFaults(context, faults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults, 'errors in the browser').toEqual([]);
  },
});

export const items = (page: Page, list: string) => page.getByRole('list', { name: list }).getByRole('listitem');

export const choose = (page: Page, label: string, option: string) =>
  page.getByRole('combobox', { name: label }).selectOption({ label: option });

export async function statusOf(page: Page, url: string): Promise<number | undefined> {
  return (await page.goto(url))?.status();
}

/** Sends a form that the page does not offer, in the page's session, and gives the status. */
export async function post(page: Page, url: string, form: Settings = {}, origin = new URL(url).origin): Promise<number> {
  return (await page.request.post(url, { form, headers: { origin }, maxRedirects: 0 })).status();
}
