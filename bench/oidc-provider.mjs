// oidc-provider with one client and its default store, in memory. It has no sign-in page of its own, so
// POST /sign-in/<user> stores and returns what a code exchange would.
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const { PORT, CLIENT_ID, CLIENT_SECRET, REDIRECT_URI, RESOURCE, SCOPE } = process.env;
const key = (type, options) => generateKeyPairSync(type, options).privateKey.export({ format: 'jwk' });
const api = { scope: '', accessTokenFormat: 'jwt', jwt: { sign: { alg: 'ES256' } } };
const week = 7 * 24 * 3600;

const provider = new Provider(`http://127.0.0.1:${PORT}`, {
  clients: [
    {
      client_id: CLIENT_ID,
      client_secret: CLIENT_SECRET,
      redirect_uris: [REDIRECT_URI],
      grant_types: ['authorization_code', 'refresh_token', 'client_credentials'],
    },
  ],
  jwks: { keys: [key('rsa', { modulusLength: 2048 }), key('ec', { namedCurve: 'P-256' })] },
  cookies: { keys: [randomBytes(32).toString('hex')] },
  routes: { token: '/oauth/token', introspection: '/oauth/introspect' },
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    introspection: { enabled: true, allowedPolicy: (_, client, token) => token.clientId === client.clientId },
    resourceIndicators: { enabled: true, getResourceServerInfo: () => api, useGrantedResource: () => true },
  },
  rotateRefreshToken: true,
  ttl: { AccessToken: 900, ClientCredentials: 900, IdToken: 900, Grant: week, RefreshToken: week },
  claims: { email: ['email', 'email_verified'], profile: ['name'] },
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({ sub, email: `${sub}@example.com`, email_verified: true, name: sub }),
  }),
});
const client = await provider.Client.find(CLIENT_ID);

async function signIn(accountId) {
  const grant = new provider.Grant({ accountId, clientId: CLIENT_ID });
  grant.addOIDCScope(SCOPE);
  const shared = { accountId, client, grantId: await grant.save(), gty: 'authorization_code', scope: SCOPE };
  const authTime = Math.floor(Date.now() / 1000);
  return {
    // Opaque, since it cannot introspect a JWT.
    access_token: await new provider.AccessToken(shared).save(),
    refresh_token: await new provider.RefreshToken({ ...shared, authTime, resource: RESOURCE }).save(),
  };
}

const serve = provider.callback();
createServer(async (request, response) => {
  if (!request.url.startsWith('/sign-in/')) return serve(request, response);
  response.end(JSON.stringify(await signIn(request.url.slice('/sign-in/'.length))));
}).listen(Number(PORT), '127.0.0.1');
