import * as oidc from 'openid-client';

import { withAndWithoutScript } from '../../support/fixtures';
import { allow, test as base, expect, signInAndAllow } from '../../support/outside/fixtures';
import { discover } from '../../support/outside/openid';
import * as ui from '../../support/steps';
import { request } from '../../support/team';

const SCOPE = 'openid profile email';
const QUESTION = { entity: 'invoice', action: 'read' };

type Tokens = oidc.TokenEndpointResponse & oidc.TokenEndpointResponseHelpers;

interface Fixtures {
  config: oidc.Configuration;
  /** The code flow, in which `steps` are what the user does at Rolecall. */
  authorize: (steps: () => Promise<void>, parameters?: Record<string, string>) => Promise<Tokens>;
}

const test = base.extend<Fixtures>({
  config: async ({ server, site, register }, use) => {
    site.routes.all(['/callback', '/bye'], (_, response) => response.send('<h1>Wiki</h1>'));
    const uris = { redirect_uris: [`${site.origin}/callback`], post_logout_redirect_uris: [`${site.origin}/bye`] };
    await use(await discover(server, await register({ ...uris, require_pkce: true })));
  },

  authorize: async ({ page, site, config }, use) =>
    use(async (steps, parameters) => {
      const [verifier, state, nonce] = [oidc.randomPKCECodeVerifier(), oidc.randomState(), oidc.randomNonce()];
      const redirect_uri = `${site.origin}/callback`;
      const pkce = { code_challenge: await oidc.calculatePKCECodeChallenge(verifier), code_challenge_method: 'S256' };
      const url = oidc.buildAuthorizationUrl(config, { redirect_uri, scope: SCOPE, state, nonce, ...pkce, ...parameters });
      const [back] = await Promise.all([page.waitForRequest((sent) => sent.url().startsWith(redirect_uri)), page.goto(url.href).then(steps)]);
      await expect(ui.heading(page)).toHaveText('Wiki');
      expect(back.method()).toBe(parameters?.response_mode === 'form_post' ? 'POST' : 'GET');
      const answer = new Request(back.url(), { method: back.method(), headers: back.headers(), body: back.postData() });
      return oidc.authorizationCodeGrant(config, answer, { pkceCodeVerifier: verifier, expectedState: state, expectedNonce: nonce });
    }),
});

const nothing = () => Promise.resolve();

async function expectEnded(config: oidc.Configuration, { access_token, refresh_token = '' }: Tokens): Promise<void> {
  expect(await oidc.tokenIntrospection(config, access_token)).toEqual({ active: false });
  const challenge = { scheme: 'bearer', parameters: { error: 'invalid_token' } };
  await expect(oidc.fetchUserInfo(config, access_token, oidc.skipSubjectCheck)).rejects.toMatchObject({ cause: [challenge] });
  await expect(oidc.refreshTokenGrant(config, refresh_token)).rejects.toMatchObject({ error: 'invalid_grant' });
}

test('openid-client signs in, refreshes, revokes and signs out', async ({ page, site, ada, config, authorize }) => {
  const claims = { sub: ada.id, name: ada.name, email: ada.email, role: 'reviewer' };
  const first = await authorize(() => signInAndAllow(page, ada));
  expect(first.claims()).toMatchObject(claims);
  expect(await oidc.fetchUserInfo(config, first.access_token, ada.id)).toMatchObject(claims);
  expect(await oidc.tokenIntrospection(config, first.access_token)).toMatchObject({ active: true, scope: SCOPE, ...claims });

  const refreshed = await oidc.refreshTokenGrant(config, first.refresh_token!);
  expect(refreshed.claims()).toMatchObject({ ...claims, auth_time: first.claims()!.auth_time });
  expect(refreshed.refresh_token).not.toBe(first.refresh_token);
  await oidc.tokenRevocation(config, refreshed.refresh_token!);
  await expectEnded(config, refreshed);

  const second = await authorize(nothing, { prompt: 'none' });
  const bye = `${site.origin}/bye`;
  await page.goto(oidc.buildEndSessionUrl(config, { id_token_hint: second.id_token!, post_logout_redirect_uri: bye, state: 'a b' }).href);
  await expect(page).toHaveURL((url) => url.href.startsWith(bye) && url.searchParams.get('state') === 'a b');
  await expectEnded(config, second);
  await expect(authorize(nothing, { prompt: 'none' })).rejects.toMatchObject({ error: 'login_required' });
});

test("openid-client's token asks a check until its member is removed", async ({ page, server, team, ada, config, authorize }) => {
  await team.api('POST', `${team.app}/policies`, { ...QUESTION, roles: ['reviewer'] });
  const tokens = await authorize(() => signInAndAllow(page, ada));
  const check = () => request(server, 'POST', `/api${team.app}/check`, QUESTION, tokens.access_token);
  expect(await (await check()).json()).toMatchObject({ data: { allowed: true } });

  await team.setRole(ada, 'viewer');
  expect(await (await check()).json()).toMatchObject({ data: { allowed: false } });

  await team.api('DELETE', `${team.app}/members/${ada.id}`);
  expect((await check()).status).toBe(401);
  await expectEnded(config, tokens);
});

withAndWithoutScript(() => {
  test('openid-client takes its code by form_post, and signs out without a hint', async ({ page, site, ada, config, authorize }) => {
    const steps = async () => {
      await signInAndAllow(page, ada);
      if (ui.withoutScript.has(page.context())) await ui.submit(page, 'Continue');
    };
    const tokens = await authorize(steps, { response_mode: 'form_post' });
    expect(tokens.claims()).toMatchObject({ sub: ada.id });

    await page.goto(oidc.buildEndSessionUrl(config, { post_logout_redirect_uri: `${site.origin}/bye` }).href);
    await ui.arriveAt(page, 'Sign out?');
    await ui.submit(page, 'Sign out');
    await expect(page).toHaveURL(`${site.origin}/bye`);
    await expectEnded(config, tokens);
  });
});

test('openid-client gets a token for itself, with its secret in the body', async ({ server, site, register }) => {
  const resource = `${site.origin}/api`;
  const client = await register({ grant_types: ['client_credentials'], audiences: [resource] });
  const config = await discover(server, client, oidc.ClientSecretPost);
  const { access_token } = await oidc.clientCredentialsGrant(config, { resource });
  expect(await oidc.tokenIntrospection(config, access_token)).toMatchObject({ active: true, sub: client.id, aud: resource });

  await oidc.tokenRevocation(config, access_token);
  expect(await oidc.tokenIntrospection(config, access_token)).toEqual({ active: false });
});

test('openid-client signs a device in', async ({ page, server, ada, register }) => {
  const client = await register({ public: true, grant_types: ['urn:ietf:params:oauth:grant-type:device_code', 'refresh_token'] });
  const config = await discover(server, client, oidc.None);
  const device = await oidc.initiateDeviceAuthorization(config, { scope: `${SCOPE} offline_access` });
  const approve = async () => {
    await page.goto(device.verification_uri);
    await ui.enterPassword(page, ada);
    await ui.arriveAt(page, 'Connect a device');
    await ui.submit(page, 'Continue', { Code: device.user_code });
    await allow(page);
    await ui.arriveAt(page, 'Your device is connected');
  };
  const [tokens] = await Promise.all([oidc.pollDeviceAuthorizationGrant(config, device), approve()]);
  expect(tokens.claims()).toMatchObject({ sub: ada.id, role: 'reviewer' });
  expect((await oidc.refreshTokenGrant(config, tokens.refresh_token!)).claims()).toMatchObject({ sub: ada.id });
});
