import type { Page } from '@playwright/test';
import { TOTP } from 'otpauth';

import * as ui from './steps';
import { PASSWORD } from './team';

export async function beginTotp(page: Page): Promise<TOTP> {
  await ui.submit(await ui.openDialog(page, 'Set up an authenticator app'), 'Continue', { 'Your password': PASSWORD });
  return new TOTP({ secret: await page.getByRole('dialog').getByRole('code').innerText() });
}

/** Leaves the recovery codes on show. */
export async function confirmTotp(page: Page, totp: TOTP): Promise<string[]> {
  await ui.submit(page, 'Confirm', { 'Code from the app': totp.generate() });
  return (await page.getByRole('textbox', { name: 'Recovery codes' }).inputValue()).split('\n');
}

export async function plugInAuthenticator(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: { protocol: 'ctap2', transport: 'internal', hasResidentKey: true, hasUserVerification: true, isUserVerified: true },
  });
}

export async function addPasskey(page: Page, name: string): Promise<void> {
  await ui.submit(await ui.openDialog(page, 'Add a passkey'), 'Continue', { Name: name, 'Your password': PASSWORD });
}
