import { join } from 'node:path';

import type { Page } from '@playwright/test';
import { URI } from 'otpauth';

import { addPasskey, plugInAuthenticator } from '../support/factors';
import { expect } from '../support/fixtures';
import { TOUR_SETTINGS, test as touring } from '../support/grand-tour';
import { inspect, inspectWithOverlays, keepPicture } from '../support/inspect';
import { PHONE, misfitsOn } from '../support/layout';
import { test } from '../support/oauth';
import * as ui from '../support/steps';
import { PASSWORD, call } from '../support/team';
import { type Phrase, phrasesIn, phrasesOn } from '../support/wording';

const BRAND = { ROLECALL_BRAND_NAME: 'Lemon Ledger', ROLECALL_BRAND_LOGO: join(import.meta.dirname, '../support/logo.svg') };
const LONGEST_NAME = 'Westmoreland & Wyndham Mutual Workers’ Members Administrator';

async function expectLogo(page: Page): Promise<void> {
  await expect(page.locator('img').filter({ visible: true })).toHaveJSProperty('naturalWidth', 120);
}

test.describe('with a pale colour', () => {
  test.use({ settings: { ...BRAND, ROLECALL_BRAND_COLOR: '#ffe066' } });

  test('pages and mail show the brand, and are accessible', async ({ page, newBrowser, team, mailbox, application }) => {
    await team.add('Ada Byron', 'user');
    await team.api('POST', `${team.app}/invites`, { email: 'ben@example.com', role: 'reviewer' });
    await ui.visit(page, await mailbox.linkTo('/invite', 'ben@example.com'));
    await inspect(page, 'brand-invite');
    await ui.visit(page, application.authorize());
    await expect(page).toHaveTitle('Sign in · Lemon Ledger');
    await expect(ui.button(page, 'Sign in')).toHaveCSS('background-color', 'rgb(255, 224, 102)');
    await expectLogo(page);
    await inspect(page, 'brand-login');
    await ui.enterPassword(page, team.root);
    await ui.arriveAt(page, 'Allow Team wiki?');
    await inspect(page, 'brand-consent');

    await ui.visit(page, team.app);
    await expectLogo(page);
    await inspect(page, 'brand-overview');
    await ui.visit(page, `${team.app}/members`);
    await inspectWithOverlays(page, 'brand-members');
    await ui.visit(page, '/settings/account');
    await inspect(page, 'brand-account');

    const reader = await newBrowser();
    await reader.setContent((await mailbox.take('ben@example.com', /invited/)).html as string);
    await expectLogo(reader);
    await expect(ui.link(reader, 'Accept the invite')).toHaveCSS('background-color', 'rgb(255, 224, 102)');
    await inspect(reader, 'brand-mail');
  });

  test('an authenticator app and a passkey get its name', async ({ page, server, team }) => {
    const name = `Lemon Ledger (localhost ${new URL(server.origin).port})`;
    const ada = await team.add('Ada Byron', 'user');
    await plugInAuthenticator(page);
    await ui.signIn(page, team.root, '/settings/account');
    const names = await page.evaluateHandle(() => {
      const [names, create] = [[] as string[], navigator.credentials.create.bind(navigator.credentials)];
      navigator.credentials.create = (options) => {
        names.push(options!.publicKey!.rp.name);
        return create(options);
      };
      return names;
    });
    await addPasskey(page, 'Laptop');
    await expect(ui.toast(page)).toHaveText('The passkey is added.');
    expect(await names.jsonValue()).toEqual([name]);

    // The page has this address only as a QR code.
    const { uri } = await call<{ uri: string }>(server, 'POST', '/api/me/totp', { password: PASSWORD }, ada.token);
    expect(URI.parse(uri)).toMatchObject({ issuer: name, label: ada.email });
  });
});

test.describe('with a very dark colour', () => {
  test.use({ settings: { ROLECALL_BRAND_COLOR: '#0a0a23' } });

  test('pages are accessible', async ({ page, team }) => {
    await ui.visit(page, '/login');
    await expect(ui.button(page, 'Sign in')).toHaveCSS('background-color', 'rgb(10, 10, 35)');
    await inspect(page, 'brand-dark-login');
    await ui.signIn(page, team.root, `${team.app}/members`);
    await inspect(page, 'brand-dark-members');
  });
});

touring.describe('with the longest name', () => {
  touring.describe.configure({ timeout: 300_000 });
  touring.use({ settings: { ...TOUR_SETTINGS, ...BRAND, ROLECALL_BRAND_NAME: LONGEST_NAME }, viewport: PHONE });

  touring('nothing that members and app admins meet says Rolecall, and it all fits a phone', async ({ page, newBrowser, startTour }) => {
    const namingProduct = (phrases: Phrase[]) => phrases.filter(({ text }) => /rolecall/i.test(text));
    expect(LONGEST_NAME).toHaveLength(60);
    const tour = await startTour(async (stop) => {
      expect.soft(await page.title(), stop).toContain(LONGEST_NAME);
      expect.soft(namingProduct(await phrasesOn(page)), stop).toEqual([]);
      await keepPicture(page, `brand-long-${stop}`);
      expect.soft(await misfitsOn(page), stop).toEqual([]);
    });
    await tour.signedOut();
    await tour.asMember();
    await tour.inApp(tour.data.admin);

    const reader = await newBrowser();
    for (const mail of await tour.mail()) {
      expect.soft(mail.from!.value[0].name).toBe(LONGEST_NAME);
      expect.soft([mail.from!.text, mail.html].join(), mail.subject).not.toMatch(/rolecall/i);
      expect.soft(namingProduct(await phrasesIn(mail, reader)), mail.subject).toEqual([]);
      expect.soft(await misfitsOn(reader), mail.subject).toEqual([]);
    }
  });
});
