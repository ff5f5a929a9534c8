import { Hono } from 'hono';

import { formOf } from '../forms.js';
import { pathOf, type SignedIn } from '../guards.js';
import { asService } from '../rolecall.js';
import { settings } from '../settings.js';
import { sessionOf } from '../sign-in.js';
import { Form, Input, List, page } from './parts.js';

export const welcomePage = new Hono().get('/', async (c) => {
  if (await sessionOf(c)) return c.redirect('/workspaces');
  return page(c, 'Documents for your team', <p><a href="/sign-up">Sign up</a> or <a href="/sign-in">sign in</a>.</p>);
});

export const workspacePages = new Hono<SignedIn>()
  .get('/', (c) => {
    const links = c.var.user.memberships.map(({ app_id, app_name }) => <a href={pathOf(app_id)}>{app_name}</a>);
    return page(c, 'Your workspaces', (
      <>
        <List label="Workspaces" items={links} empty="You are in no workspace yet." />
        <Form action="/workspaces" button="Create workspace">
          <Input label="Workspace name" name="name" />
        </Form>
      </>
    ));
  })

  // Anyone who is signed in may. It takes the service key, since no user may set a plan.
  .post('/', async (c) => {
    const { id } = await asService.apps.create({
      name: (await formOf(c)).text('name'),
      ownerId: c.var.user.id,
      attributes: { plan: 'free' },
      // Where an accepted invite leads. Rolecall fills in the id.
      url: settings.origin + pathOf('{id}'),
      membersRegisterResources: false,
    });
    return c.redirect(pathOf(id), 303);
  });
