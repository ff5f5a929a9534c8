import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';

import * as oidc from 'openid-client';

/** @param {string} name */
function setting(name) {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name}. README.md says where to find it.`);
  return value;
}

const issuer = new URL(setting('ISSUER'));
const checkUrl = new URL(`/api/apps/${setting('APP_ID')}/check`, issuer);
const port = Number(process.env.PORT ?? 4000);
const origin = `http://localhost:${port}`;

const config = await oidc.discovery(issuer, setting('CLIENT_ID'), setting('CLIENT_SECRET'), undefined, {
  // The demo has no TLS.
  execute: issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [],
});

const QUESTION = { entity: 'invoice', action: 'read', record: { department: 'finance' } };

/** @typedef {{ verifier?: string, state?: string, tokens?: oidc.TokenEndpointResponse & oidc.TokenEndpointResponseHelpers }} Session */
/** @typedef {{ html: string } | { location: string, session?: Session }} Reply */

/** @type {Map<string, Session>} */
const sessions = new Map();

/** @param {unknown} value */
const escape = (value) => String(value).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** @type {Record<string, (session: Session, url: URL) => Reply | Promise<Reply>>} */
const routes = {
  'GET /': async ({ tokens }) => {
    const signedOut = { html: '<h1>Team wiki</h1><a href="/sign-in">Sign in</a>' };
    if (!tokens) return signedOut;
    const reply = await fetch(checkUrl, {
      method: 'POST',
      headers: { authorization: `Bearer ${tokens.access_token}`, 'content-type': 'application/json' },
      body: JSON.stringify(QUESTION),
    });
    // The token has expired, or its user has signed out or lost access.
    if (reply.status === 401) return signedOut;
    const user = tokens.claims();
    return {
      html: `<h1>Hello, ${escape(user?.name)}</h1>
        <p>Your role is ${escape(user?.role)}.</p>
        <p>May you read an invoice of the finance department?</p>
        <pre>${escape(JSON.stringify(await reply.json(), null, 2))}</pre>
        <form method="post" action="/sign-out"><button>Sign out</button></form>`,
    };
  },

  'GET /sign-in': async () => {
    const [verifier, state] = [oidc.randomPKCECodeVerifier(), oidc.randomState()];
    const url = oidc.buildAuthorizationUrl(config, {
      redirect_uri: `${origin}/callback`,
      scope: 'openid profile email',
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      state,
    });
    return { location: url.href, session: { verifier, state } };
  },

  'GET /callback': async ({ verifier, state }, url) => {
    if (!state) return { location: '/' };
    const tokens = await oidc.authorizationCodeGrant(config, url, { pkceCodeVerifier: verifier, expectedState: state });
    return { location: '/', session: { tokens } };
  },

  'POST /sign-out': ({ tokens }) => {
    if (!tokens?.id_token) return { location: '/' };
    const url = oidc.buildEndSessionUrl(config, { id_token_hint: tokens.id_token, post_logout_redirect_uri: `${origin}/` });
    return { location: url.href, session: {} };
  },
};

/**
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 */
async function serve(request, response) {
  const url = new URL(request.url ?? '/', origin);
  const route = routes[`${request.method} ${url.pathname}`];
  if (!route) return response.writeHead(404).end();
  const id = /(?:^|; )wiki_session=([^;]+)/.exec(request.headers.cookie ?? '')?.[1] ?? '';
  const reply = await route(sessions.get(id) ?? {}, url);
  if ('html' in reply) {
    response.setHeader('content-type', 'text/html; charset=utf-8');
    return response.end(`<!doctype html><html lang="en"><title>Team wiki</title>${reply.html}`);
  }
  if (reply.session) {
    // A new id at each step, so that one known before the sign-in is worth nothing after it.
    const next = randomUUID();
    sessions.delete(id);
    sessions.set(next, reply.session);
    response.setHeader('set-cookie', `wiki_session=${next}; Path=/; HttpOnly; SameSite=Lax`);
  }
  return response.writeHead(303, { location: reply.location }).end();
}

createServer((request, response) => {
  serve(request, response).catch((error) => {
    const isRefusal = error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError;
    if (!isRefusal) console.error(error);
    response.writeHead(isRefusal ? 403 : 500, { 'content-type': 'text/plain; charset=utf-8' });
    response.end(isRefusal ? `Not signed in: ${error.error_description ?? error.error}` : String(error));
  });
}).listen(port, 'localhost', () => console.log(`Open ${origin}`));
