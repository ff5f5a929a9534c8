// What a request must pass before it reaches a page, and what the page then knows.
import type { Context } from 'hono';
import { createMiddleware } from 'hono/factory';
import { HTTPException } from 'hono/http-exception';
import { type AppClient, type Rolecall, RolecallError, type Schemas } from 'rolecall';

import { accessOf } from './access.js';
import { asUser } from './rolecall.js';
import { sessionOf, startSignIn } from './sign-in.js';

export interface SignedIn {
  Variables: { user: Schemas['Profile']; rolecallAsUser: Rolecall };
}

export interface InWorkspace {
  Variables: SignedIn['Variables'] & {
    workspace: Schemas['App'];
    workspaceAsUser: AppClient;
    access: ReturnType<typeof accessOf>;
  };
}

export const pathOf = (workspaceId: string) => `/workspaces/${workspaceId}`;

export function notFound(): never {
  throw new HTTPException(404, { message: 'There is no such page, or it is in a workspace that you are not in.' });
}

function askToSignIn(c: Context): Promise<Response> {
  if (c.req.method === 'GET') return startSignIn(c, new URL(c.req.url).pathname);
  throw new HTTPException(401, { message: 'You are signed out, so nothing was saved. Please sign in again.' });
}

/** Asks Rolecall each time, so that a sign-out or a removal holds from the next request. */
export const signedIn = createMiddleware<SignedIn>(async (c, next) => {
  const session = await sessionOf(c);
  if (!session) return askToSignIn(c);
  c.set('rolecallAsUser', asUser(session.accessToken));
  try {
    c.set('user', (await c.var.rolecallAsUser.request('get', '/api/me')).data);
  } catch (error) {
    if (error instanceof RolecallError && error.status === 401) return askToSignIn(c);
    throw error;
  }
  return next();
});

export const inWorkspace = createMiddleware<InWorkspace>(async (c, next) => {
  const { user, rolecallAsUser } = c.var;
  const { app_id: id } = user.memberships.find(({ app_id }) => app_id === c.req.param('workspace')) ?? notFound();
  c.set('workspace', await rolecallAsUser.apps.get(id));
  c.set('workspaceAsUser', rolecallAsUser.app(id));
  c.set('access', accessOf(user.id, id));
  return next();
});
