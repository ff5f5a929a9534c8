import type { Page } from '@playwright/test';

import { expect } from '../support/fixtures';
import { test } from '../support/grand-tour';
import { keepPicture } from '../support/inspect';
import { PHONE, misfitsOn } from '../support/layout';
import * as ui from '../support/steps';
import { type Phrase, phrasesIn, phrasesOn } from '../support/wording';

/** What may hold ASCII letters anywhere. The tour's own names and addresses have none. */
const ANYWHERE = [/https?:\/\/\S+/g, /\d{4}-\d\d-\d\d(T[\d:]+Z| [\d:]+ UTC)/g];

/** And what may on some stops: the stop, the place, and the text. */
const EXCEPTIONS: [RegExp, RegExp, RegExp][] = [
  // Code, JSON, and what the server made up.
  [/overview|client$|policies-try/, /^pre$/, /.+/gs],
  [/across-apps/, /^textarea$/, /^\{.+\}$/gs],
  [/./, /^placeholder$/, /^\{".+\}$/g],
  [/totp|keys-create/, /^secret$/, /^[\w\n-]+$/g],
  [/totp-begin|webhook/, /^code$/, /^([A-Z2-7]{32}|[\da-f-]{36})$/g],
  [/^device$/, /^p$/, /^[A-Z]{4}-[A-Z]{4}$/g],
  // Identifiers, as programs spell them.
  [/permissions|roles-create|policies-try/, /^placeholder$/, /^(read|update)$/g],
  [/permissions|roles-create|policies-try|audit/, /^(div|td)$/, /\btrue\b/g],
  [/webhook|audit/, /^div$/, /\b(member|webhook|app)\.[a-z_*]+/g],
  [/audit/, /^div$/, /authorization_code|refresh_token|urn:\S+:device_code/g],
  [/client$/, /^option$/, /^[RE]S256$/g],
  [/^denied$/, /^p$/, /“owner”/g],
  // OAuth's error_description, which is for the client's developer.
  [/^leaving$/, /^p$/, /A self-registered client must name the resource .+/g],
  // Proper names.
  [/account|totp/, /^option$/, /^(English|Deutsch|Español|Français)$/g],
  [/account|totp/, /^(div|aria-label|h2)$/, /Chrome|Linux/g],
  [/client$/, /^summary$/, /^(Apache \(mod_auth_openidc\)|Auth\.js|Django \(mozilla-django-oidc\)|Grafana|PocketBase)$/g],
  [/client$/, /^summary$/, /\(curl\)$/g],
  [/^mail$/, /^from$/, /^Rolecall$/g],
  // The data that has to be ASCII: a host, and what the stand-in provider knows.
  [/leaving|unvetted/, /^p$/, /agent\.invalid/g],
  [/finish-sign-in|audit/, /^(p|div|span)$/, /9@example\.com|\brolecall\b/g],
];

function plainPhrases(stop: string, phrases: Phrase[]): string[] {
  const hasPlainWord = ({ text, place }: Phrase) => {
    const allowed = EXCEPTIONS.filter(([stops, places]) => stops.test(stop) && places.test(place)).map(([, , pattern]) => pattern);
    return /[a-z]/i.test([...allowed, ...ANYWHERE].reduce((rest, pattern) => rest.replace(pattern, ''), text));
  };
  return [...new Set(phrases.filter(hasPlainWord).map(({ text, place }) => `${place}: ${text}`))];
}

const lookAt = (page: Page) => async (stop: string) => {
  expect.soft(plainPhrases(stop, await phrasesOn(page)), `${stop} has words from outside the catalogue`).toEqual([]);
  await keepPicture(page, `made-up-${stop}`);
  expect.soft(await misfitsOn(page), `${stop} does not fit a phone`).toEqual([]);
};

test.describe.configure({ timeout: 300_000 });
test.use({ locale: 'en-XA', viewport: PHONE });

test('the cards, the pages of a member and mail are translated, and fit a phone', async ({ page, newBrowser, startTour }) => {
  const tour = await startTour(lookAt(page));
  await tour.signedOut();
  await tour.asMember();
  const reader = await newBrowser();
  for (const mail of await tour.mail()) expect.soft(plainPhrases('mail', await phrasesIn(mail, reader))).toEqual([]);
});

test('the pages of a superadmin are translated, and fit a phone', async ({ page, startTour }) => {
  await (await startTour(lookAt(page))).asSuperadmin();
});

test('both checks find what they look for', async ({ newBrowser, team }) => {
  const page = await newBrowser({ locale: 'en' });
  await ui.signIn(page, team.root, `${team.app}/members`);
  expect(plainPhrases('members', await phrasesOn(page))).toEqual(
    expect.arrayContaining(['title: Members · Rolecall', 'aria-label: Main', 'placeholder: name@example.com', 'option: Reviewer', 'button: Send invite']),
  );

  expect(await misfitsOn(page)).toEqual([]);
  await page.locator('button:text-is("Send invite")').evaluate((button) => (button.style.cssText = 'width: 30px; margin: 0 -60px'));
  const misfits = (await misfitsOn(page)).join('\n');
  for (const fault of ['is too small for its text', 'overlaps "Send invite"']) expect(misfits).toContain(fault);
  await ui.button(page, 'Invite').evaluate((button) => (button.style.minWidth = '500px'));
  expect((await misfitsOn(page)).join('\n')).toMatch(/scrolls sideways.+"Invite" leaves the viewport.+"Invite" sticks out/s);
});
