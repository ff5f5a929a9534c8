import * as oidc from 'openid-client';

import type { Server } from '../server';
import type { Client } from './fixtures';

export function discover(server: Server, { id, secret }: Client, method = oidc.ClientSecretBasic): Promise<oidc.Configuration> {
  // Without the second, it would not verify the signature of an ID token.
  const execute = [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks];
  return oidc.discovery(new URL(server.origin), id, undefined, method(secret), { execute });
}
