// Every call here is made as the user, so Rolecall decides who may invite, remove and change groups.
import { type Context, Hono } from 'hono';

import { formOf } from '../forms.js';
import { type InWorkspace, pathOf } from '../guards.js';
import { Form, Input, List, page, Select } from './parts.js';

const ROLES = { user: 'Member', viewer: 'Viewer', app_admin: 'Admin' };
const ROLE_NAMES: Record<string, string> = { ...ROLES, owner: 'Owner' };
const LONGEST_EMAIL = 254;

const teamPath = (c: Context<InWorkspace>) => `${pathOf(c.var.workspace.id)}/team`;

export const teamPages = new Hono<InWorkspace>()
  .get('/', async (c) => {
    const { user, workspace, workspaceAsUser } = c.var;
    const path = teamPath(c);
    const manages = workspace.capabilities.includes('manage_members');
    const [members, groups, invites] = await Promise.all([
      workspaceAsUser.members.list().all(),
      workspaceAsUser.groups.list().all(),
      manages ? workspaceAsUser.invites.list({ status: 'pending' }).all() : [],
    ]);

    const memberItems = members.map(({ user_id, name, email, role }) => (
      <>
        {name} <small>{email} · {ROLE_NAMES[role] ?? role}</small>
        {manages && role !== 'owner' && user_id !== user.id && (
          <Form action={`${path}/members/${user_id}/remove`} button="Remove" label={`Remove ${name}`} />
        )}
      </>
    ));
    const inviteItems = invites.map(({ email }) => <>{email} <small>Invited</small></>);
    const groupItems = groups.map(({ id, name }) => {
      const names = members.filter((member) => member.groups.includes(id)).map((member) => member.name);
      return <>{name} <small>{names.join(', ') || 'No one yet'}</small></>;
    });

    return page(c, 'Team', (
      <>
        <List label="Members" items={[...memberItems, ...inviteItems]} />
        {manages && (
          <Form action={`${path}/invites`} button="Send invite">
            <label>Email <input name="email" type="email" maxlength={LONGEST_EMAIL} required /></label>
            <Select label="Role" name="role" options={ROLES} />
          </Form>
        )}
        <h2>Groups</h2>
        <List label="Groups" items={groupItems} empty="No groups yet." />
        {manages && (
          <Form action={`${path}/groups`} button="Create group">
            <Input label="Group name" name="name" />
          </Form>
        )}
        {manages && groups.length > 0 && (
          <Form action={`${path}/group-members`} button="Add to group">
            <Select label="Person" name="member" options={Object.fromEntries(members.map(({ user_id, email }) => [user_id, email]))} />
            <Select label="Group" name="group" options={Object.fromEntries(groups.map(({ id, name }) => [id, name]))} />
          </Form>
        )}
      </>
    ));
  })

  .post('/invites', async (c) => {
    const form = await formOf(c);
    await c.var.workspaceAsUser.invites.create({ email: form.text('email', LONGEST_EMAIL), role: form.choice('role', ROLES) });
    return c.redirect(teamPath(c), 303);
  })

  .post('/members/:id/remove', async (c) => {
    await c.var.workspaceAsUser.members.remove(c.req.param('id'));
    return c.redirect(teamPath(c), 303);
  })

  .post('/groups', async (c) => {
    await c.var.workspaceAsUser.groups.create({ name: (await formOf(c)).text('name') });
    return c.redirect(teamPath(c), 303);
  })

  .post('/group-members', async (c) => {
    const form = await formOf(c);
    await c.var.workspaceAsUser.groups.addMember(form.text('group'), form.text('member'));
    return c.redirect(teamPath(c), 303);
  });
