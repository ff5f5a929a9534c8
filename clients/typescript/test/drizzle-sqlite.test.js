import assert from 'node:assert/strict';
import { after, test } from 'node:test';

import { drizzle } from 'drizzle-orm/libsql';
import * as core from 'drizzle-orm/sqlite-core';
import { toDrizzle } from 'rolecall/drizzle';

import { assertAgreement } from './support/agreement.js';
import { newSqlite } from './support/databases.js';
import { assertComposes, underDrizzle } from './support/drizzle-queries.js';
import { FINE_INSTANTS, INSTANTS, JSON_TEXTS, quoted, tableSql, WORDS } from './support/samples.js';
import { realServer } from './support/server.js';

const words = { holds: WORDS.map(quoted), scalars: ['words'] };
const integers = ['-1', '0', '1', '2', '5', '16777217'];
const milliseconds = [...INSTANTS.map(Date.parse), -1, 0];
const shouted = core.customType({ dataType: () => 'text', fromDriver: (text) => text.toUpperCase() });

const columns = {
  plainText: { ...words, sql: 'plain_text text', as: core.text(), holds: [...words.holds, "x'61'"] },
  anyCase: { ...words, sql: 'any_case text COLLATE NOCASE', as: core.text() },
  // The names of json_each's own columns.
  value: { ...words, sql: 'value text COLLATE RTRIM', as: core.text() },
  type: {
    sql: 'type text',
    as: core.text({ mode: 'json' }),
    holds: JSON_TEXTS.map(quoted),
    lists: ['words', 'numbers', 'booleans'],
  },
  count: {
    sql: 'count integer',
    as: core.integer(),
    holds: [...integers, '1.5', "'a'"],
    scalars: ['numbers', 'words'],
  },
  score: {
    sql: 'score real',
    as: core.real(),
    holds: [...integers, '0.1', '0.3', '0.30000000000000004', '1.5', '1152921504606846976'],
    scalars: ['numbers', 'huge'],
  },
  price: {
    sql: 'price numeric',
    as: core.numeric({ mode: 'number' }),
    holds: [...integers, '0.1', "'a'"],
    scalars: ['numbers'],
  },
  spelled: { sql: 'spelled numeric', as: core.numeric(), holds: integers },
  paid: {
    sql: 'paid integer',
    as: core.integer({ mode: 'boolean' }),
    holds: ['0', '1', '2', "'true'"],
    scalars: ['booleans'],
  },
  seconds: {
    sql: 'seconds integer',
    as: core.integer({ mode: 'timestamp' }),
    holds: [...milliseconds.map((time) => Math.floor(time / 1000)), "'2020-01-01 00:00:00'"],
    scalars: ['times'],
  },
  millis: {
    sql: 'millis integer',
    as: core.integer({ mode: 'timestamp_ms' }),
    holds: [...milliseconds, 9e15],
    scalars: ['times'],
  },
  timeText: {
    sql: 'time_text text',
    as: core.text(),
    holds: [...FINE_INSTANTS, '2020-01-01 05:30+05:30', '2020-02-30', 'now'].map(quoted),
    scalars: ['times'],
  },
  bytes: { sql: 'bytes blob', as: core.blob({ mode: 'buffer' }), holds: ["x'61'", "x''"] },
  custom: { sql: 'custom text', as: shouted(), holds: words.holds, nulls: false },
};
const things = core.sqliteTable('things', {
  id: core.integer().primaryKey(),
  folderId: core.text(),
  ...Object.fromEntries(Object.entries(columns).map(([name, { as }]) => [name, as])),
});

const server = await realServer();
const database = await newSqlite();
const db = drizzle(database.url, { casing: 'snake_case', schema: { things } });
await db.$client.batch(tableSql(columns, 'NOCASE'));
after(async () => {
  db.$client.close();
  await database.drop();
});

test('Drizzle over SQLite agrees with the check', async (t) => {
  await assertAgreement(t, server, { columns, ...(await underDrizzle(db, things)) });
});

test('the condition fits into any query', () => assertComposes(server, db, things, core.alias));

test('a column that the database lacks fails the query, and is not read as a string', async () => {
  const app = await server.newApp();
  const conditions = [{ field: 'ghost', operator: 'not_null' }];
  await app.policySet.replace({
    roles: [],
    policies: [{ entity: 'thing', action: 'read', roles: ['user'], conditions }],
  });
  const filter = await app.filter({ userId: server.people.uma, entity: 'thing', action: 'read' });
  const outdated = core.sqliteTable('things', { ghost: core.text('ghost') });
  const query = db.select({ id: things.id }).from(things).where(toDrizzle(filter, outdated)).orderBy(things.id);
  await assert.rejects(query.all(), ({ cause }) => /no such column/.test(cause.message));
});
