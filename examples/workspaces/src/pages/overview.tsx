import { Hono } from 'hono';

import { db, documents, folders } from '../database.js';
import { type InWorkspace, pathOf } from '../guards.js';
import { DocumentList } from './documents.js';
import { Form, Input, List, page } from './parts.js';

export const overviewPages = new Hono<InWorkspace>()
  .get('/', async (c) => {
    const { workspace, access } = c.var;
    const path = pathOf(workspace.id);
    const readable = await db.select().from(folders).where(await access.readableFolders()).orderBy(folders.name);
    const links = readable.map(({ id, name }) => <a href={`${path}/folders/${id}`}>{name}</a>);
    const actions = await access.actionsOnWorkspace();
    return page(c, workspace.name, (
      <>
        <h2>Your documents</h2>
        <DocumentList where={await access.readableDocuments()} />
        {actions.includes('export')
          ? <p><a href={`${path}/export`}>Export them</a></p>
          : <p>Exporting them takes <a href={`${path}/plan`}>the Pro plan</a>.</p>}
        <h2>Folders</h2>
        <List label="Folders" items={links} empty="No folder is open to you yet." />
        {actions.includes('add_folder') && (
          <Form action={`${path}/folders`} button="Create folder">
            <Input label="Folder name" name="name" />
          </Form>
        )}
      </>
    ));
  })

  .get('/export', async (c) => {
    const { access } = c.var;
    await access.requireOnWorkspace('export');
    const { title, body } = documents;
    const rows = await db.select({ title, body }).from(documents).where(await access.readableDocuments()).orderBy(title);
    return c.json(rows, 200, { 'Content-Disposition': 'attachment; filename="documents.json"' });
  });
