import { type BrowserContext, type Locator, type Page, type Response, expect } from '@playwright/test';

import type { Credentials } from './team';

export const withoutScript = new WeakSet<BrowserContext>();

/** Waits until the WebAssembly runs, or checks that it does not where JavaScript is off. */
export async function hydrated(page: Page): Promise<void> {
  await expect(page.locator('html[data-hydrated]')).toHaveCount(withoutScript.has(page.context()) ? 0 : 1);
}

export async function visit(page: Page, url: string): Promise<Response | null> {
  const response = await page.goto(url);
  await hydrated(page);
  return response;
}

export const button = (scope: Page | Locator, name: string | RegExp) => scope.getByRole('button', { name, exact: true });
export const link = (scope: Page | Locator, name: string | RegExp) => scope.getByRole('link', { name, exact: true });
export const field = (scope: Page | Locator, label: string | RegExp) =>
  scope.getByLabel(label, { exact: true }).filter({ visible: true });
export const heading = (page: Page) => page.getByRole('heading', { level: 1 });
export const row = (scope: Page | Locator, text: string) => scope.getByRole('row').filter({ hasText: text });
export const sidebar = (page: Page, name = 'Main') => page.getByRole('navigation', { name });
export const toast = (page: Page) => page.getByRole('status').last();

export async function fill(scope: Page | Locator, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

export async function submit(scope: Page | Locator, name: string, values: Record<string, string> = {}): Promise<void> {
  await fill(scope, values);
  await button(scope, name).click();
}

export async function openDialog(page: Page, opener: string | RegExp): Promise<Locator> {
  await button(page, opener).click();
  return page.getByRole('dialog').last();
}

export async function arriveAt(page: Page, title: string): Promise<void> {
  await expect(heading(page)).toHaveText(title);
  await hydrated(page);
}

export async function enterPassword(page: Page, { email, password }: Credentials): Promise<void> {
  await arriveAt(page, 'Sign in');
  await submit(page, 'Sign in', { Email: email, Password: password });
}

/** Asks for the page, is sent to sign in, and comes back. */
export async function signIn(page: Page, who: Credentials, path = '/'): Promise<void> {
  await page.goto(path);
  await enterPassword(page, who);
  await page.waitForURL(path);
  await hydrated(page);
}

export async function signOut(page: Page): Promise<void> {
  await button(page, 'Sign out').click();
  await arriveAt(page, 'Sign in');
}

export async function chooseRole(page: Page, member: string, role: string): Promise<void> {
  await button(page, new RegExp(`change the role of ${member}`)).click();
  await button(page, new RegExp(`^${role} (Also|Reads)`)).click();
}

/** Holds requests back until the result is called. */
export async function hold(page: Page, url: string): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

export const holdBundle = (page: Page) => hold(page, '**/*.wasm');
