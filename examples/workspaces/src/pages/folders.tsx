import { randomUUID } from 'node:crypto';

import { and, eq } from 'drizzle-orm';
import { type Context, Hono } from 'hono';
import type { AppClient } from 'rolecall';

import { db, documents, type Folder, folders } from '../database.js';
import { formOf, LONGEST_TEXT } from '../forms.js';
import { type InWorkspace, notFound, pathOf } from '../guards.js';
import { asService } from '../rolecall.js';
import { DocumentList } from './documents.js';
import { Form, Input, List, page, Select } from './parts.js';

const LEVELS = { ro: 'Read', rw: 'Read and write' };

const pathOfFolder = (folder: Folder) => `${pathOf(folder.workspaceId)}/folders/${folder.id}`;

async function folderTo(action: 'read' | 'update', c: Context<InWorkspace, '/:id'>): Promise<Folder> {
  const isNamed = and(eq(folders.id, c.req.param('id')), eq(folders.workspaceId, c.var.workspace.id));
  const folder = (await db.select().from(folders).where(isNamed).get()) ?? notFound();
  await c.var.access.requireOnFolder(action, folder);
  return folder;
}

async function Sharing({ folder, workspace }: { folder: Folder; workspace: AppClient }) {
  const groups = await workspace.groups.list().all();
  const shares = await workspace.shares.list('folder', folder.id, { include: 'groups' }).all();
  const items = shares.map((share) => (
    <>
      {share.name} <small>{share.level === 'ro' ? LEVELS.ro : LEVELS.rw}</small>
      <Form action={`${pathOfFolder(folder)}/unshare`} button="Stop sharing" label={`Stop sharing with ${share.name}`}>
        <input type="hidden" name="recipient" value={'to' in share ? share.to : share.user_id} />
      </Form>
    </>
  ));
  return (
    <>
      <h2>Shared with</h2>
      <List label="Shares" items={items} empty="Only its owner and the admins can open this folder." />
      {groups.length > 0 ? (
        <Form action={`${pathOfFolder(folder)}/share`} button="Share">
          <Select label="Group" name="group" options={Object.fromEntries(groups.map(({ id, name }) => [id, name]))} />
          <Select label="Access" name="level" options={LEVELS} />
        </Form>
      ) : <p>Sharing takes a group, which an admin makes under Team.</p>}
    </>
  );
}

export const folderPages = new Hono<InWorkspace>()
  .post('/', async (c) => {
    const { user, workspace, access } = c.var;
    await access.requireOnWorkspace('add_folder');
    const folder = { id: randomUUID(), workspaceId: workspace.id, name: (await formOf(c)).text('name') };
    // Registered first, so that a failure between the two leaves no row without an owner.
    await asService.app(workspace.id).resources.put('folder', folder.id, { name: folder.name, ownerId: user.id });
    await db.insert(folders).values(folder);
    return c.redirect(pathOfFolder(folder), 303);
  })

  .get('/:id', async (c) => {
    const { access, workspaceAsUser } = c.var;
    const folder = await folderTo('read', c);
    const actions = await access.actionsOnFolder(folder);
    return page(c, folder.name, (
      <>
        <DocumentList where={and(eq(documents.folderId, folder.id), await access.readableDocuments())} />
        {actions.includes('update') && (
          <Form action={`${pathOfFolder(folder)}/documents`} button="Add document">
            <Input label="Title" name="title" />
            <label class="wide">Text <textarea name="text" rows={3} maxlength={LONGEST_TEXT} required /></label>
          </Form>
        )}
        {actions.includes('share') && <Sharing folder={folder} workspace={workspaceAsUser} />}
      </>
    ));
  })

  .post('/:id/documents', async (c) => {
    const folder = await folderTo('update', c);
    const form = await formOf(c);
    const [title, body] = [form.text('title'), form.text('text', LONGEST_TEXT)];
    await db.insert(documents).values({ id: randomUUID(), workspaceId: folder.workspaceId, folderId: folder.id, title, body });
    return c.redirect(pathOfFolder(folder), 303);
  })

  .post('/:id/share', async (c) => {
    const folder = await folderTo('read', c);
    const form = await formOf(c);
    await c.var.workspaceAsUser.shares.put('folder', folder.id, `group:${form.text('group')}`, { level: form.choice('level', LEVELS) });
    return c.redirect(pathOfFolder(folder), 303);
  })

  .post('/:id/unshare', async (c) => {
    const folder = await folderTo('read', c);
    await c.var.workspaceAsUser.shares.delete('folder', folder.id, (await formOf(c)).text('recipient'));
    return c.redirect(pathOfFolder(folder), 303);
  });
