import assert from 'node:assert/strict';
import { after, test } from 'node:test';

import { sql } from 'drizzle-orm';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import * as core from 'drizzle-orm/pg-core';
import { drizzle as overPostgresJs } from 'drizzle-orm/postgres-js';
import { columnsOf, toDrizzle } from 'rolecall/drizzle';

import { assertAgreement } from './support/agreement.js';
import { newPostgres } from './support/databases.js';
import { assertComposes, underDrizzle } from './support/drizzle-queries.js';
import { FINE_INSTANTS, JSON_TEXTS, quoted, tableSql, UUIDS, WORDS } from './support/samples.js';
import { realServer } from './support/server.js';

const words = { holds: WORDS.map(quoted), scalars: ['words'] };
const integers = { holds: ['-1', '0', '1', '2', '5', '16777217'], scalars: ['numbers'] };
const hugeIntegers = [...integers.holds, '9007199254740992', '9007199254740993', '1152921504606846976'];
const floats = {
  holds: [...hugeIntegers, '0.1', '0.3', '0.30000000000000004', '1.5', "'NaN'", "'Infinity'", "'-Infinity'"],
  scalars: ['numbers'],
};
const decimals = ['0.1', '1', '1.50', '5', "'NaN'"];
const instants = { holds: [...FINE_INSTANTS, 'infinity'].map(quoted), scalars: ['times'] };
const json = { holds: [...JSON_TEXTS, '"null"'].map(quoted), lists: ['words', 'numbers', 'booleans'] };
const mood = core.pgEnum('mood', ['sad', 'glad']);
const shouted = core.customType({ dataType: () => 'text', fromDriver: (text) => text.toUpperCase() });

const columns = {
  plainText: {
    ...words,
    sql: 'plain_text text',
    as: core.text(),
    scalars: ['words', 'times'],
    holds: [...words.holds, ...instants.holds],
  },
  anyCase: { ...words, sql: 'any_case text COLLATE anycase', as: core.text() },
  // A property that is spelled as another field's column, and as the collation in the server's SQL.
  C: { ...words, sql: 'english varchar(9) COLLATE "en-x-icu"', as: core.varchar('english', { length: 9 }) },
  english: { ...words, sql: 'padded char(5)', as: core.char('padded', { length: 5 }) },
  authorId: { sql: 'author_id uuid', as: core.uuid(), holds: UUIDS.map(quoted), scalars: ['uuids'] },
  mood: { sql: 'mood mood', as: mood(), holds: ["'sad'", "'glad'"], scalars: ['moods'] },
  count: { ...integers, sql: 'count integer', as: core.integer() },
  rounded: { ...integers, sql: 'rounded bigint', as: core.bigint({ mode: 'number' }), holds: hugeIntegers },
  exact: {
    sql: 'exact bigint',
    as: core.bigint({ mode: 'bigint' }),
    holds: hugeIntegers,
    scalars: ['numbers', 'huge'],
  },
  single: { ...floats, sql: 'single real', as: core.real(), holds: [...integers.holds, ...decimals] },
  double: { ...floats, sql: 'double float8', as: core.doublePrecision(), scalars: ['numbers', 'huge'] },
  price: {
    sql: 'price numeric(12, 2)',
    as: core.numeric({ precision: 12, scale: 2, mode: 'number' }),
    holds: decimals,
    scalars: ['numbers'],
  },
  fine: {
    sql: 'fine numeric',
    as: core.numeric({ mode: 'number' }),
    holds: [...decimals, '1.00000000000000000001', '0.09999999999999999999999'],
    scalars: ['numbers'],
  },
  spelled: { sql: 'spelled numeric', as: core.numeric(), holds: decimals },
  paid: { sql: 'paid boolean', as: core.boolean(), holds: ['true', 'false'], scalars: ['booleans'] },
  zoned: { ...instants, sql: 'zoned timestamptz', as: core.timestamp({ withTimezone: true }) },
  // Without a zone, Drizzle misreads infinity as the year 2000.
  coarse: {
    ...instants,
    sql: 'coarse timestamp(3)',
    as: core.timestamp({ precision: 3 }),
    holds: FINE_INSTANTS.map(quoted),
  },
  zonedText: { ...instants, sql: 'zoned_text timestamptz', as: core.timestamp({ withTimezone: true, mode: 'string' }) },
  day: { ...instants, sql: 'day date', as: core.date({ mode: 'date' }) },
  dayText: { ...instants, sql: 'day_text date', as: core.date() },
  binaryJson: { ...json, sql: 'binary_json jsonb', as: core.jsonb() },
  textJson: { ...json, sql: 'text_json json', as: core.json() },
  tags: {
    sql: 'tags text[] COLLATE anycase',
    as: core.text().array(),
    holds: ["'{a,b}'", "'{A,NULL}'", "'{}'", `'{"",5,á}'`, "'{{a},{B}}'"],
    lists: ['words'],
  },
  sizes: {
    sql: 'sizes integer[]',
    as: core.integer().array(),
    holds: ["'{1,5}'", "'{0,-1}'", "'{2,NULL}'", "'{}'"],
    lists: ['numbers'],
  },
  period: { sql: 'period interval', as: core.interval(), holds: ["'1 day'"] },
  custom: { sql: 'custom text', as: shouted(), holds: words.holds, nulls: false },
};
const things = core.pgTable('things', {
  id: core.integer().primaryKey(),
  folderId: core.text(),
  ...Object.fromEntries(Object.entries(columns).map(([name, { as }]) => [name, as])),
});

const server = await realServer();
const database = await newPostgres();
await database.run(["CREATE TYPE mood AS ENUM ('sad', 'glad')", ...tableSql(columns, 'anycase')].join(';'));
const config = { casing: 'snake_case', schema: { things } };
const drivers = { pg: overPg(database.url, config), 'postgres.js': overPostgresJs(database.url, config) };
after(async () => {
  for (const db of Object.values(drivers)) await db.$client.end();
  await database.drop();
});

for (const [driver, db] of Object.entries(drivers)) {
  test(`Drizzle over ${driver} agrees with the check`, async (t) => {
    await assertAgreement(t, server, {
      columns,
      ...(await underDrizzle(db, things)),
      // No such operator, or no such cast.
      isRefusal: (error) => ['42883', '42846'].includes(error.cause?.code),
    });
  });

  test(`the condition fits into any query over ${driver}`, () => assertComposes(server, db, things, core.alias));
}

test('with columnsOf, Postgres answers from indexes', async () => {
  await database.run(
    'CREATE INDEX by_author ON things (author_id); CREATE INDEX by_time ON things (coarse); CREATE INDEX by_tag ON things USING gin (sizes)',
  );
  const app = await server.newApp();
  const indexed = {
    by_author: { field: 'authorId', operator: 'eq', value: UUIDS[0] },
    by_time: { field: 'coarse', operator: 'gt', value: { now: '-1d' } },
    by_tag: { field: 'sizes', operator: 'contains', value: 5 },
  };
  for (const [index, condition] of Object.entries(indexed)) {
    await app.policySet.replace({
      roles: [],
      policies: [{ entity: 'thing', action: 'read', roles: ['user'], conditions: [condition] }],
    });
    const filter = await app.filter({
      userId: server.people.uma,
      entity: 'thing',
      action: 'read',
      columns: columnsOf(things),
    });
    const plan = await drivers.pg.transaction(async (db) => {
      await db.execute(sql`SET LOCAL enable_seqscan = off`);
      return db.execute(sql`EXPLAIN SELECT * FROM ${things} WHERE ${toDrizzle(filter, things)}`);
    });
    assert.match(JSON.stringify(plan.rows), new RegExp(`${index}.*Index Cond`));
  }
});
