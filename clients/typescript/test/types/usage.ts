// Compiled against the built declarations, and never run.
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { alias, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { Rolecall } from 'rolecall';
import { columnsOf, toDrizzle } from 'rolecall/drizzle';
import { toPrisma } from 'rolecall/prisma';

import type { PrismaClient } from '../prisma/generated/postgres/index.js';

const invoices = pgTable('invoices', { authorId: text(), due: timestamp() });
declare const db: NodePgDatabase<{ invoices: typeof invoices }>, prisma: PrismaClient;
declare const url: string, token: string, id: string, userId: string, record: typeof invoices.$inferSelect;

const workspace = new Rolecall({ url, token }).app(id);
await workspace.require({ userId, entity: 'invoice', action: 'update', record });
const filter = await workspace.filter({ userId, entity: 'invoice', action: 'read' });
await db.select().from(invoices).where(toDrizzle(filter, invoices));

toDrizzle(filter, alias(invoices, 'other'));
await db.query.invoices.findMany({ where: (fields) => toDrizzle(filter, fields) });
await workspace.filter({ entity: 'invoice', action: 'read', uidColumn: 'id', columns: columnsOf(invoices) });
await prisma.thing.findMany({ where: toPrisma(filter, prisma.thing.fields, { label: 'text' }) });
await prisma.thing.findFirst({ where: { id: 1, AND: [toPrisma(filter, prisma.thing.fields)] } });
await workspace.can({ userId, entity: 'invoice', action: 'read', uid: 1, parent: { type: 'folder', uid: 2n } });
await workspace.members.update(userId, { customRoles: ['auditor'], expiresAt: new Date(), attributes: { cost_centre: 7 } });
await workspace.resources.putBatch([{ type: 'folder', uid: '1', ownerId: userId, shares: [{ user: userId, level: 'ro' }] }]);
await workspace.policySet.replace(await workspace.policySet.get());
for await (const member of workspace.members.list({ role: 'viewer' })) member.user_id satisfies string;

const rolecall = new Rolecall({ url, token: async () => token });
(await rolecall.apps.create({ name: 'Acme', ownerId: userId })).id satisfies string;
(await rolecall.request('get', '/api/me')).data.email satisfies string;
(await rolecall.request('post', '/api/apps/{app}/keys', { path: { app: id }, body: { name: 'Key' } })).data.id satisfies string;
(await rolecall.request('get', '/api/audit.csv', { query: { actor: id } })) satisfies string;

// @ts-expect-error Arguments are camelCase.
await workspace.can({ user_id: userId, capability: 'read_app' });
// @ts-expect-error No such role.
await workspace.members.add({ userId, role: 'king' });
// @ts-expect-error Replies are not renamed.
(await workspace.members.list().all())[0].userId;
// @ts-expect-error No such route.
await rolecall.request('put', '/api/me');
// @ts-expect-error The path and the body are missing.
await rolecall.request('post', '/api/apps/{app}/keys');
// @ts-expect-error No such field.
toPrisma(filter, prisma.thing.fields, { lable: 'text' });
