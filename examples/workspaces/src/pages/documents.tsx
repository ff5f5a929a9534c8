import { and, eq, type SQL } from 'drizzle-orm';
import { type Context, Hono } from 'hono';

import { db, documents, stars } from '../database.js';
import { type InWorkspace, notFound, pathOf } from '../guards.js';
import { Form, List, page } from './parts.js';

const pathOfDocument = (document: { id: string; workspaceId: string }) =>
  `${pathOf(document.workspaceId)}/documents/${document.id}`;

const starBy = (userId: string, documentId: string) => and(eq(stars.userId, userId), eq(stars.documentId, documentId));

async function readableDocument(c: Context<InWorkspace, '/:id'>) {
  const isNamed = and(eq(documents.id, c.req.param('id')), eq(documents.workspaceId, c.var.workspace.id));
  const document = (await db.select().from(documents).where(isNamed).get()) ?? notFound();
  await c.var.access.requireReadable(document);
  return document;
}

export async function DocumentList({ where }: { where: SQL | undefined }) {
  const { id, workspaceId, title } = documents;
  const starCount = db.$count(stars, eq(stars.documentId, id));
  const rows = await db.select({ id, workspaceId, title, starCount }).from(documents).where(where).orderBy(title);
  const items = rows.map((row) => (
    <>
      <a href={pathOfDocument(row)}>{row.title}</a>
      {row.starCount > 0 && <small>Starred by {row.starCount}</small>}
    </>
  ));
  return <List label="Documents" items={items} empty="No documents yet." />;
}

export const documentPages = new Hono<InWorkspace>()
  .get('/:id', async (c) => {
    const document = await readableDocument(c);
    const isStarred = (await db.$count(stars, starBy(c.var.user.id, document.id))) > 0;
    return page(c, document.title, (
      <>
        <p class="text">{document.body}</p>
        <Form action={`${pathOfDocument(document)}/${isStarred ? 'unstar' : 'star'}`} button={isStarred ? 'Unstar' : 'Star'} />
      </>
    ));
  })

  .post('/:id/star', async (c) => {
    const document = await readableDocument(c);
    const star = { workspaceId: document.workspaceId, documentId: document.id, userId: c.var.user.id, givenAt: new Date() };
    await db.insert(stars).values(star).onConflictDoNothing();
    return c.redirect(pathOfDocument(document), 303);
  })

  .post('/:id/unstar', async (c) => {
    const document = await readableDocument(c);
    await db.delete(stars).where(starBy(c.var.user.id, document.id));
    return c.redirect(pathOfDocument(document), 303);
  });
