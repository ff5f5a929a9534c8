import type { Page } from '@playwright/test';
import type { ParsedMail } from 'mailparser';

import { expect, withAndWithoutScript } from '../support/fixtures';
import { test as touring } from '../support/grand-tour';
import { keepPicture } from '../support/inspect';
import { PHONE, misfitsOn } from '../support/layout';
import { test } from '../support/oauth';
import { find, firstRunLink } from '../support/server';
import * as ui from '../support/steps';
import { PASSWORD } from '../support/team';

const expectLanguage = (page: Page, tag: string) => expect(page.locator('html')).toHaveAttribute('lang', tag);

/** Gives where the button leads. */
function expectGerman(mail: ParsedMail, body: string, button: string): string {
  for (const part of [mail.text, mail.html]) expect(part).toContain(body);
  expect(mail.html).toContain('<html lang="de">');
  return find(mail.html as string, new RegExp(`<a href="([^"]+)"[^>]*>${button}</a>`));
}

test.describe('in a German browser', () => {
  test.use({ locale: 'de-AT' });

  test('from the first run to a reset password', async ({ page, newBrowser, server, mailbox }) => {
    const email = 'ada@example.com';
    const adas = await newBrowser();

    await test.step('first run and a new app', async () => {
      await ui.visit(page, firstRunLink(server));
      await expectLanguage(page, 'de');
      await ui.submit(page, 'Konto erstellen', { Name: 'Sam Rivera', 'E-Mail': 'sam@example.com', Passwort: PASSWORD });
      await ui.arriveAt(page, 'Ihre Apps');
      await ui.submit(page, 'App erstellen', { 'Name der App': 'Billing' });
      await ui.arriveAt(page, 'Billing');
    });

    await test.step('invite, and accept in a second browser', async () => {
      await ui.link(page, 'Mitglieder').click();
      const dialog = await ui.openDialog(page, 'Einladen');
      await ui.submit(dialog, 'Einladung senden', { 'E-Mail': 'ada' });
      await expect(dialog.getByRole('alert')).toContainText('Eine E-Mail-Adresse braucht ein @');
      await ui.submit(dialog, 'Einladung senden', { 'E-Mail': email });
      await expect(ui.toast(page)).toHaveText('Eine Einladung an ada@example.com ist unterwegs.');
      await expect(page.getByText('Läuft in 7 Tagen ab')).toBeVisible();
      const mail = await mailbox.take(email, /^Sam Rivera hat Sie zu Billing eingeladen$/);
      expect(mail.text).toContain('Der Link gilt 7 Tage und');
      await ui.visit(adas, expectGerman(mail, 'Billing als Benutzer beizutreten', 'Einladung annehmen'));
      await expect(adas.getByText('Sam Rivera hat Sie als Benutzer zu Billing eingeladen.')).toBeVisible();
      await ui.submit(adas, 'Einladung annehmen', { Name: 'Ada Byron', Passwort: PASSWORD });
      await ui.arriveAt(adas, 'Billing');
    });

    await test.step('the controls come with a promotion', async () => {
      await ui.link(adas, 'Mitglieder').click();
      await expect(ui.row(adas, 'Ada Byron')).toContainText('gerade eben');
      await expect(ui.button(adas, 'Einladen')).toHaveCount(0);
      await ui.button(page, /Rolle von Ada Byron ändern/).click();
      await ui.button(page, /^App-Admin Verwaltet/).click();
      await expect(ui.toast(page)).toHaveText('Ada Byron ist jetzt App-Admin.');
      await expect(ui.button(adas, 'Einladen')).toBeVisible();
      expectGerman(await mailbox.take(email, /^Ihre Rolle in Billing wurde geändert$/), 'die Rolle App-Admin zugewiesen', 'App öffnen');
    });

    await test.step('removal leaves the 403 panel', async () => {
      await ui.submit(await ui.openDialog(page, 'Ada Byron entfernen'), 'Entfernen');
      await ui.arriveAt(adas, 'Keine Berechtigung');
      expect((await ui.visit(adas, adas.url()))?.status()).toBe(403);
      await expect(adas).toHaveTitle('Keine Berechtigung · Rolecall');
    });

    await test.step('forgot and reset', async () => {
      await ui.submit(adas, 'Abmelden');
      await ui.link(adas, 'Passwort vergessen?').click();
      await ui.arriveAt(adas, 'Passwort zurücksetzen');
      await ui.submit(adas, 'Reset-Link senden', { 'E-Mail': email });
      await expect(adas.getByText('ist ein Reset-Link unterwegs')).toBeVisible();
      const mail = await mailbox.take(email, /^Passwort zurücksetzen$/);
      expect(mail.text).toContain('Der Link gilt 1 Stunde und');
      await ui.visit(adas, expectGerman(mail, 'Jemand möchte das Passwort Ihres Kontos zurücksetzen.', 'Neues Passwort wählen'));
      await ui.submit(adas, 'Passwort ändern', { 'Neues Passwort': 'ein ganz anderer Satz' });
      await ui.arriveAt(adas, 'Anmelden');
      await ui.submit(adas, 'Anmelden', { 'E-Mail': email, Passwort: 'ein ganz anderer Satz' });
      await ui.arriveAt(adas, 'Ihre Apps');
    });
  });

  test('links stay in the language, which is the only one that is loaded', async ({ page, team }) => {
    const [files, loads] = [new Set<string>(), [] as string[]];
    page.on('request', (request) => request.url().includes('/text/') && files.add(find(request.url(), /\/text\/(.+)/)));
    await ui.visit(page, team.app);
    await ui.submit(page, 'Anmelden', { 'E-Mail': team.root.email, Passwort: PASSWORD });
    await ui.arriveAt(page, 'Billing');
    page.on('load', () => loads.push(page.url()));
    for (const name of ['Mitglieder', 'Berechtigungen', 'Einstellungen', 'Ihr Konto', 'Audit-Log']) {
      if (name === 'Audit-Log') await page.goBack();
      await ui.link(ui.sidebar(page, 'Hauptmenü'), name).click();
      await ui.arriveAt(page, name);
      await expect(page).toHaveTitle(`${name} · Rolecall`);
    }
    // The server words this one, for a page that the browser draws.
    await expect(page.getByText('Sam Rivera hat die App Billing erstellt')).toBeVisible();
    expect(loads).toEqual([]);
    expect([...files]).toEqual(['de.js']);
  });
});

withAndWithoutScript(() => {
  test("a user chooses a language, and goes back to the browser's", async ({ page, team }) => {
    await ui.signIn(page, team.root, '/settings/account');
    await ui.field(page, 'Pages and mail are in').selectOption('Deutsch');
    await ui.submit(page, 'Save language');
    await ui.arriveAt(page, 'Ihr Konto');
    await expectLanguage(page, 'de');
    expect(await team.api('GET', '/me')).toMatchObject({ locale: 'de' });
    await ui.link(page, 'Alle Apps').click();
    await ui.arriveAt(page, 'Ihre Apps');

    await ui.link(page, 'Ihr Konto').click();
    await expect(ui.field(page, 'Sprache der Seiten und E-Mails')).toHaveValue('de');
    await ui.field(page, 'Sprache der Seiten und E-Mails').selectOption('Sprache des Browsers');
    await ui.submit(page, 'Sprache speichern');
    await ui.arriveAt(page, 'Your account');
    await expectLanguage(page, 'en');
  });
});

test('an open page keeps to its language when another is chosen elsewhere', async ({ page, team }) => {
  await ui.signIn(page, team.root, '/settings/account');
  await team.api('PATCH', '/me', { locale: 'de' });
  await ui.link(page, 'All apps').click();
  await ui.link(page, /Billing/).click();
  await ui.link(page, 'Audit log').click();
  await expect(page.getByText('Sam Rivera created the app Billing')).toBeVisible();
  await page.reload();
  await ui.arriveAt(page, 'Audit-Log');
});

test('an application asks for French, which holds from sign-in to consent', async ({ page, team, application }) => {
  await page.goto(application.authorize({ ui_locales: 'pl fr' }));
  await ui.arriveAt(page, 'Connexion');
  await expect(page.getByText('Connectez-vous pour continuer vers Team wiki.')).toBeVisible();
  await ui.submit(page, 'Se connecter', { 'E-mail': team.root.email, 'Mot de passe': 'not this one' });
  await expect(page.getByRole('alert')).toContainText('mot de passe');
  await ui.submit(page, 'Se connecter', { 'Mot de passe': PASSWORD });
  await ui.arriveAt(page, 'Autoriser Team wiki ?');
  await expectLanguage(page, 'fr');
  await ui.submit(page, 'Autoriser');
  expect(await application.userOf(await application.redeem(page))).toBe(team.root.email);
});

for (const locale of ['de', 'fr']) {
  touring.describe(locale, () => {
    touring.describe.configure({ timeout: 300_000 });
    touring.use({ locale, viewport: PHONE });

    touring('every page, dialog and menu fits a phone', async ({ page, startTour }) => {
      const tour = await startTour(async (stop) => {
        await expectLanguage(page, locale);
        await keepPicture(page, `${locale}-${stop}`);
        expect.soft(await misfitsOn(page), stop).toEqual([]);
      });
      await tour.signedOut();
      await tour.asMember();
      await tour.asSuperadmin();
    });
  });
}
