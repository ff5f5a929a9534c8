import { createRemoteJWKSet, jwtVerify } from 'jose';

import { expect, test } from '../support/fixtures';
import { call } from '../support/team';

test('jose verifies tokens from the JWKS, before and after a rotation', async ({ server, team }) => {
  const verify = (token: string) =>
    jwtVerify(token, createRemoteJWKSet(new URL('/.well-known/jwks.json', server.direct)), {
      algorithms: ['ES256'],
      issuer: server.origin,
      audience: 'rolecall',
    });
  const { id, email, password, token: earlier } = team.root;
  const before = await verify(earlier);
  expect(before.payload).toMatchObject({ sub: id, email });

  await server.run('rotate-key');
  const { token: later } = await call<{ token: string }>(server, 'POST', '/api/auth/login', { email, password });
  expect((await verify(later)).protectedHeader.kid).not.toBe(before.protectedHeader.kid);
  expect((await verify(earlier)).payload).toEqual(before.payload);
  expect(await team.api('GET', '/me')).toMatchObject({ id });
});
