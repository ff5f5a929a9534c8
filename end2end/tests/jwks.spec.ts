import { createRemoteJWKSet, jwtVerify } from 'jose';

import { expect, test } from '../support/fixtures';
import type { Server } from '../support/server';
import { call } from '../support/team';

/** With a cache of its own, as a service has. */
function verifier(server: Server) {
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', server.direct));
  return (token: string) => jwtVerify(token, keys, { algorithms: ['ES256'], issuer: server.origin, audience: 'rolecall' });
}

async function signIn(server: Server, { email, password }: { email: string; password: string }): Promise<string> {
  return (await call<{ token: string }>(server, 'POST', '/api/auth/login', { email, password })).token;
}

test('jose verifies tokens from the JWKS that it cached before a rotation', async ({ server, team }) => {
  const { id, email, token: earlier } = team.root;
  const verify = verifier(server);
  const before = await verify(earlier);
  expect(before.payload).toMatchObject({ sub: id, email });

  await server.run('rotate-key');
  expect((await verify(await signIn(server, team.root))).payload).toMatchObject({ sub: id });
  expect((await verifier(server)(earlier)).payload).toEqual(before.payload);
  expect(await team.api('GET', '/me')).toMatchObject({ id });
});

test('jose refuses the tokens of a compromised key', async ({ server, team }) => {
  await server.run('rotate-key', '--compromised');
  const verify = verifier(server);
  await expect(verify(team.root.token)).rejects.toMatchObject({ code: 'ERR_JWKS_NO_MATCHING_KEY' });
  expect((await verify(await signIn(server, team.root))).payload).toMatchObject({ sub: team.root.id });
});
