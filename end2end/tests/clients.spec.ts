import type { Page } from '@playwright/test';

import { expect, test, withAndWithoutScript } from '../support/fixtures';
import { type Client, OPEN_REGISTRATION, post, register } from '../support/oauth';
import * as ui from '../support/steps';

const CALLBACK = 'https://wiki.example.com/callback';
const WIKI = { name: 'Team wiki', redirect_uris: [CALLBACK] };
const MARKUP = '</textarea><b>&amp;';

const secretField = (page: Page) => page.getByRole('textbox', { name: 'Client secret' });
const recipe = (page: Page, name: string) => page.getByRole('group').filter({ hasText: name }).locator('pre');

withAndWithoutScript(() => {
  test('a secret is shown once and works, until it is rotated or its client deleted', async ({ page, server, team }) => {
    await ui.signIn(page, team.root, `${team.app}/settings`);
    await ui.link(page, 'Manage clients').click();
    await ui.arriveAt(page, 'Clients');
    await expect(ui.link(ui.sidebar(page), 'Settings')).toHaveAttribute('aria-current', 'page');
    const dialog = await ui.openDialog(page, 'New client');
    await ui.field(dialog, 'Client credentials').check();
    await ui.submit(dialog, 'Create client', { Name: 'Team wiki' });
    await expect(ui.field(dialog, 'Redirect URIs')).toHaveAccessibleDescription(/needs a redirect URI/);
    await expect(ui.field(dialog, 'Client credentials')).toBeChecked();
    await ui.submit(dialog, 'Create client', { 'Redirect URIs': CALLBACK });

    await ui.arriveAt(page, 'Team wiki');
    await expect(ui.field(page, 'Issuer')).toHaveValue(server.origin);
    const [id, first] = [await ui.field(page, 'Client ID').inputValue(), await secretField(page).inputValue()];
    const refusal = async (secret: string) => (await post(server, '/oauth/token', { id, secret }, { grant_type: 'client_credentials' })).error;
    expect(await refusal(first)).toBeUndefined();
    await page.getByText('Grafana').click();
    await expect(recipe(page, 'Grafana')).toBeVisible();
    await expect(recipe(page, 'Grafana')).toContainText(`client_id = ${id} client_secret = ${first}`);

    await ui.link(page, 'All clients').click();
    await ui.link(page, /^Team wiki/).click();
    await expect(recipe(page, 'Grafana')).toContainText('CLIENT_SECRET_GOES_HERE');
    expect(await page.content()).not.toContain(first);

    await ui.submit(await ui.openDialog(page, 'New secret'), 'New secret');
    const second = await secretField(page).inputValue();
    expect([await refusal(first), await refusal(second)]).toEqual(['invalid_client', undefined]);
    await expect(recipe(page, 'Grafana')).toContainText(second);
    await ui.visit(page, page.url());
    expect(await page.content()).not.toContain(second);

    await ui.submit(await ui.openDialog(page, 'Delete Team wiki'), 'Delete');
    await expect(page.getByText('No clients yet.')).toBeVisible();
    expect(await refusal(second)).toBe('invalid_client');
  });

  test("an app's admin edits a client, and what they type stays text", async ({ page, team }) => {
    const ada = await team.add('Ada Byron', 'app_admin');
    const path = `${team.app}/clients/${(await team.api<Client>('POST', `${team.app}/clients`, WIKI)).id}`;
    await ui.signIn(page, ada, path);
    await expect(ui.field(page, /^Trusted/)).toHaveCount(0);
    await expect(ui.field(page, 'Redirect URIs')).toHaveValue(CALLBACK);
    await ui.field(page, 'Lowest role that may sign in').selectOption('reviewer');
    await ui.field(page, 'Refresh tokens').uncheck();
    await ui.field(page, 'Require PKCE').check();
    await ui.submit(page, 'Save', { Name: MARKUP, Audiences: MARKUP });
    await expect(ui.field(page, 'Audiences')).toHaveAttribute('aria-invalid', 'true');
    await expect(ui.field(page, 'Audiences')).toHaveValue(MARKUP);
    await expect(page.getByRole('alert')).toContainText(MARKUP);

    const uris = [`${CALLBACK}?${MARKUP}`, 'com.example.wiki:/callback'];
    await ui.submit(page, 'Save', { Audiences: '', 'Redirect URIs': ` ${uris.join('\n\n')}\n` });
    await expect(ui.toast(page)).toHaveText('The settings are saved.');
    await ui.arriveAt(page, MARKUP);
    await expect(ui.field(page, 'Redirect URIs')).toHaveValue(uris.join('\n'));
    await expect(page.locator('main b')).toHaveCount(0);
    const saved = { redirect_uris: uris, min_role: 'reviewer', grant_types: ['authorization_code'], require_pkce: true };
    expect(await team.api('GET', path)).toMatchObject(saved);
  });
});

test('a superadmin makes a client of the installation, copies its values and trusts it', async ({ page, server, team }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await ui.signIn(page, team.root);
  await ui.link(ui.sidebar(page), 'Clients').click();
  await ui.submit(await ui.openDialog(page, 'New client'), 'Create client', { Name: 'Portal', 'Redirect URIs': CALLBACK });
  const secret = await secretField(page).inputValue();
  const [{ id }] = await team.api<Client[]>('GET', '/clients');
  const discovery = `${server.origin}/.well-known/openid-configuration`;
  for (const [label, value] of Object.entries({ 'Discovery URL': discovery, 'Client ID': id, 'Client secret': secret })) {
    await ui.submit(page, `Copy ${label}`);
    await expect(ui.button(page, `Copied ${label}`)).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(value);
  }

  await expect(ui.field(page, 'Lowest role that may sign in')).toHaveCount(0);
  await ui.field(page, /^Trusted/).check();
  await ui.submit(page, 'Save');
  await expect(page.getByText('Trusted', { exact: true })).toBeVisible();
  await expect(secretField(page)).toHaveValue(secret);
  expect(await team.api('GET', `/clients/${id}`)).toMatchObject({ trusted: true });
});

test("an API's own client shows how to introspect", async ({ page, team }) => {
  const { id } = await team.api<Client>('POST', `${team.app}/clients`, { name: 'Reports', grant_types: [] });
  await ui.signIn(page, team.root, `${team.app}/clients/${id}`);
  await expect(recipe(page, 'An API or MCP server')).toContainText(`/oauth/introspect -u ${id}:`);
  await expect(ui.field(page, 'Lowest role that may call the API')).toHaveValue('viewer');
});

test('an archived app shows its clients and changes none', async ({ page, team }) => {
  await team.api('POST', `${team.app}/clients`, WIKI);
  await team.api('POST', `${team.app}/archive`);
  await ui.signIn(page, team.root, `${team.app}/clients`);
  await expect(ui.button(page, 'New client')).toHaveCount(0);
  await ui.link(page, /^Team wiki/).click();
  await expect(ui.field(page, 'Redirect URIs')).toBeDisabled();
  await expect(page.getByText('This app is archived')).toBeVisible();
  await expect(ui.button(page, 'Save')).toBeDisabled();
  await expect(ui.button(page, /^(Delete|New secret)/)).toHaveCount(0);
});

test.describe('a self-registered client', () => {
  test.use({ settings: OPEN_REGISTRATION });

  test('is marked, and can only be deleted', async ({ page, server, team }) => {
    await register(server, MARKUP, CALLBACK);
    await ui.signIn(page, team.root, '/settings/clients');
    await ui.link(page, /Not vetted/).click();
    await ui.arriveAt(page, MARKUP);
    await expect(page.getByText(CALLBACK)).toBeVisible();
    await expect(ui.button(page, /^(Save|New secret)/)).toHaveCount(0);
    await ui.submit(await ui.openDialog(page, `Delete ${MARKUP}`), 'Delete');
    await expect(page.getByText('No clients yet.')).toBeVisible();
  });
});
