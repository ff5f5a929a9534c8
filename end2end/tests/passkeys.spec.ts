import type { Page } from '@playwright/test';

import { addPasskey, plugInAuthenticator } from '../support/factors';
import { expect, test } from '../support/fixtures';
import * as ui from '../support/steps';

async function signInAgain(page: Page): Promise<void> {
  await ui.signOut(page);
  await ui.submit(page, 'Use a passkey');
  await ui.arriveAt(page, 'Your apps');
}

/** What a password manager's extension does: it answers with a plain object that only looks like a credential. */
function actAsExtension(): void {
  const imitate = (real: Credential | null) => {
    const { id, rawId, type, response } = real as PublicKeyCredential;
    const fields = ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle'];
    const copies = fields.filter((field) => field in response).map((field) => {
      const padded = new Uint8Array([0, ...new Uint8Array(Reflect.get(response, field) as ArrayBuffer), 0]);
      return [field, padded.subarray(1, -1)] as const;
    });
    return Object.setPrototypeOf({ id, rawId, type, response: Object.fromEntries(copies) }, PublicKeyCredential.prototype) as Credential;
  };
  const { credentials } = navigator;
  const [create, get] = [credentials.create.bind(credentials), credentials.get.bind(credentials)];
  credentials.create = (options) => create(options).then(imitate);
  credentials.get = (options) => get(options).then(imitate);
}

function actAsOlderBrowser(): void {
  Reflect.deleteProperty(PublicKeyCredential, 'parseCreationOptionsFromJSON');
  Reflect.deleteProperty(PublicKeyCredential, 'parseRequestOptionsFromJSON');
  Reflect.deleteProperty(PublicKeyCredential.prototype, 'toJSON');
}

for (const [where, script] of [
  ['an extension', actAsExtension],
  ['a browser without the JSON methods', actAsOlderBrowser],
] as const) {
  test(`a passkey is added once and signs in through ${where}`, async ({ page, team }) => {
    await page.addInitScript(script);
    await plugInAuthenticator(page);
    await ui.signIn(page, team.root, '/settings/account');
    await addPasskey(page, 'Vault');
    await expect(ui.toast(page)).toHaveText('The passkey is added.');
    await addPasskey(page, 'Vault again');
    await expect(ui.toast(page)).toContainText('already has a passkey');
    await signInAgain(page);
  });
}

test('a passkey signs in after it has become eligible for backup', async ({ page, team }) => {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: { protocol: 'ctap2', transport: 'internal', hasResidentKey: true, hasUserVerification: true, isUserVerified: true },
  });
  await ui.signIn(page, team.root, '/settings/account');
  await addPasskey(page, 'Vault');
  await expect(ui.toast(page)).toHaveText('The passkey is added.');
  const [{ credentialId }] = (await devtools.send('WebAuthn.getCredentials', { authenticatorId })).credentials;
  await devtools.send('WebAuthn.setCredentialProperties', { authenticatorId, credentialId, backupEligibility: true, backupState: true });
  await signInAgain(page);
});

test('the page says that a passkey was cancelled only when it was', async ({ page, team }) => {
  await ui.signIn(page, team.root, '/');
  await ui.signOut(page);
  for (const [name, said] of [
    ['TypeError', 'failed to use the passkey'],
    ['NotAllowedError', 'cancelled'],
    ['SecurityError', 'do not work at this address'],
    ['InvalidStateError', 'failed to use the passkey'],
  ]) {
    await page.evaluate((name) => {
      navigator.credentials.get = () => Promise.reject(Object.assign(new Error(), { name }));
    }, name);
    await ui.submit(page, 'Use a passkey');
    await expect(ui.toast(page)).toContainText(said);
  }
});
