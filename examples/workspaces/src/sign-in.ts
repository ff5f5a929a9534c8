// OpenID Connect. The session is the user's tokens in a sealed cookie, so it ends when Rolecall ends them.
import { type Context, Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as oidc from 'openid-client';

import { sealedCookie } from './cookies.js';
import { settings } from './settings.js';

interface Session {
  accessToken: string;
  refreshToken: string;
  idToken: string;
  renewAt: number;
}

const HOUR = 3600;
const sessionCookie = sealedCookie<Session>('workspaces_session', 7 * 24 * HOUR);
const attemptCookie = sealedCookie<{ verifier: string; state: string; next: string }>('workspaces_sign_in', HOUR);

const issuer = new URL(settings.rolecallUrl);
const config = await oidc.discovery(issuer, settings.clientId, settings.clientSecret, undefined, {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- The mark is a warning, and loopback has no TLS.
  execute: issuer.hostname === 'localhost' ? [oidc.allowInsecureRequests] : [],
});

async function keep(c: Context, tokens: oidc.TokenEndpointResponse): Promise<Session> {
  const { access_token: accessToken, refresh_token: refreshToken, id_token: idToken, expires_in: seconds } = tokens;
  if (!refreshToken || !idToken || !seconds) throw new Error('The client needs the grant type refresh_token.');
  const session = { accessToken, refreshToken, idToken, renewAt: Date.now() + (seconds * 1000) / 2 };
  await sessionCookie.write(c, session);
  return session;
}

/** The browser's session with fresh tokens, if it has one. */
export async function sessionOf(c: Context): Promise<Session | undefined> {
  const session = await sessionCookie.read(c);
  if (!session || Date.now() < session.renewAt) return session;
  try {
    return await keep(c, await oidc.refreshTokenGrant(config, session.refreshToken));
  } catch (error) {
    if (!(error instanceof oidc.ResponseBodyError && error.error === 'invalid_grant')) throw error;
    sessionCookie.clear(c);
    return undefined;
  }
}

/** Sends the browser to Rolecall, from where it comes back to the path `next`. */
export async function startSignIn(c: Context, next: string, parameters: { prompt?: 'create' } = {}): Promise<Response> {
  const [verifier, state] = [oidc.randomPKCECodeVerifier(), oidc.randomState()];
  await attemptCookie.write(c, { verifier, state, next });
  const url = oidc.buildAuthorizationUrl(config, {
    ...parameters,
    redirect_uri: `${settings.origin}/callback`,
    scope: 'openid api',
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    state,
  });
  return c.redirect(url, 303);
}

export const signIn = new Hono()
  .get('/sign-in', (c) => startSignIn(c, '/workspaces'))
  .get('/sign-up', (c) => startSignIn(c, '/workspaces', { prompt: 'create' }))

  .get('/callback', async (c) => {
    const attempt = await attemptCookie.read(c);
    if (!attempt || attempt.state !== c.req.query('state')) {
      throw new HTTPException(400, { message: 'This sign-in is out of date. Please sign in again.' });
    }
    attemptCookie.clear(c);
    const url = new URL(`/callback${new URL(c.req.url).search}`, settings.origin);
    await keep(c, await oidc.authorizationCodeGrant(config, url, { pkceCodeVerifier: attempt.verifier, expectedState: attempt.state }));
    return c.redirect(settings.origin + attempt.next, 303);
  })

  .post('/sign-out', async (c) => {
    const session = await sessionOf(c);
    sessionCookie.clear(c);
    if (!session) return c.redirect('/', 303);
    const parameters = { id_token_hint: session.idToken, post_logout_redirect_uri: `${settings.origin}/` };
    return c.redirect(oidc.buildEndSessionUrl(config, parameters), 303);
  });
