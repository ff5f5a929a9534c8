import assert from 'node:assert/strict';

import { and, eq, gt, not, or, sql } from 'drizzle-orm';
import { columnsOf, toDrizzle } from 'rolecall/drizzle';

/** What `assertAgreement` needs of Drizzle, on either database. */
export async function underDrizzle(db, things) {
  const idsWhere = async (where) =>
    (await db.select({ id: things.id }).from(things).where(where).orderBy(things.id)).map(({ id }) => id);
  return {
    rows: await db.select().from(things).orderBy(things.id),
    declared: columnsOf(things),
    select: (filter) => idsWhere(toDrizzle(filter, things)),
    selectDenied: (filter) => idsWhere(not(toDrizzle(filter, things))),
  };
}

/** The same filter in joins, aliases, subqueries, relational queries and an update. */
export async function assertComposes(server, db, things, alias) {
  const app = await server.newApp();
  const policy = (condition) => ({ entity: 'thing', action: 'read', roles: ['user'], conditions: [condition] });
  const policies = [
    policy({ field: 'anyCase', operator: 'in', value: ['a', 'B'] }),
    policy({ field: 'paid', operator: 'eq', value: true }),
  ];
  await app.policySet.replace({ roles: [], policies });
  const about = { userId: server.people.uma, entity: 'thing', action: 'read' };
  const filter = await app.filter(about);

  const rows = await db.select().from(things).orderBy(things.id);
  const decisions = await app.checkBatch(rows.map((record) => ({ ...about, record })));
  const allowed = rows.filter((_, index) => decisions[index].allowed).map(({ id }) => id);
  const denied = rows.find(({ id }) => !allowed.includes(id)).id;
  assert.ok(allowed.length > 5);
  const inOrder = (ids) => ids.toSorted((one, other) => one - other);
  const gives = async (query, ids) => assert.deepEqual(inOrder((await query).map(({ id }) => id)), inOrder(ids));
  const from = (table) => db.select({ id: table.id }).from(table);

  await gives(
    from(things).where(and(gt(things.id, 20), toDrizzle(filter, things), gt(things.id, 0))),
    allowed.filter((id) => id > 20),
  );
  await gives(from(things).where(or(eq(things.id, denied), toDrizzle(filter, things))), [...allowed, denied]);

  const next = alias(things, 'next');
  const pairs = () => from(things).innerJoin(next, eq(next.id, sql`${things.id} + 1`));
  await gives(
    pairs().where(toDrizzle(filter, next)),
    allowed.filter((id) => id > 1).map((id) => id - 1),
  );
  await gives(
    pairs().where(and(toDrizzle(filter, things), toDrizzle(filter, next))),
    allowed.filter((id) => allowed.includes(id + 1)),
  );

  const inner = db.select().from(things).as('inner_things');
  await gives(from(inner).where(toDrizzle(filter, { anyCase: inner.anyCase, paid: inner.paid })), allowed);
  await gives(
    from(things).where(toDrizzle(filter, { anyCase: sql`${things.anyCase} || ''`, paid: things.paid })),
    allowed,
  );

  const expressions = { anyCase: sql`${things.anyCase} || ''`, paid: sql`${things.paid} = true` };
  await gives(from(things).where(toDrizzle(filter, expressions)), allowed);
  assert.throws(() => toDrizzle(filter, inner), /For a view or a subquery, map its columns/);

  for (const source of [next, { ...expressions, paid: next.paid }, { ...expressions, paid: sql`${next.paid}` }]) {
    const where = and(gt(things.id, 0), toDrizzle(filter, source));
    await assert.rejects(async () => db.query.things.findMany({ where }), /columns of "next" in its own table/);
  }
  await gives(db.query.things.findMany({ columns: { id: true }, where: toDrizzle(filter, things) }), allowed);
  await gives(
    db.query.things.findMany({ columns: { id: true }, where: (fields) => toDrizzle(filter, fields) }),
    allowed,
  );
  await gives(
    db
      .update(things)
      .set({ count: sql`${things.count}` })
      .where(toDrizzle(filter, things))
      .returning({ id: things.id }),
    allowed,
  );

  await app.policySet.replace({ roles: [], policies: [policy({ field: 'any_case', operator: 'is_null' })] });
  const fields = { id: things.id, any_case: things.anyCase };
  const records = await db.select(fields).from(things);
  const answers = await app.checkBatch(records.map((record) => ({ ...about, record })));
  await gives(
    from(things).where(toDrizzle(await app.filter(about), fields)),
    records.filter((_, index) => answers[index].allowed).map(({ id }) => id),
  );
}
