// What the adapters refuse, starting from filters of a real server.
import assert from 'node:assert/strict';
import { test } from 'node:test';

import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { columnsOf, toDrizzle } from 'rolecall/drizzle';
import { toPrisma } from 'rolecall/prisma';

import { realServer } from './support/server.js';

const { people, newApp } = await realServer();
const app = await newApp();
const tables = {
  postgres: pg.pgTable('invoices', { authorId: pg.text('author_id'), total: pg.numeric() }),
  sqlite: sqlite.sqliteTable('invoices', { authorId: sqlite.text('author_id'), total: sqlite.numeric() }),
};
const fields = { authorId: { typeName: 'String' }, total: { typeName: 'Decimal' } };
const byAuthor = { field: 'authorId', operator: 'eq', value: 'uma' };
const refuses = (translate, message) => assert.throws(translate, { name: 'UntranslatableError', message });

async function filterFor(condition, request = {}) {
  await app.policySet.replace({
    roles: [],
    policies: [{ entity: 'invoice', action: 'read', roles: ['user'], conditions: [condition] }],
  });
  return app.filter({ userId: people.uma, entity: 'invoice', action: 'read', ...request });
}

test('a field that the row does not have', async () => {
  for (const field of ['author_id', 'AuthorId', 'constructor', 'enableRLS']) {
    const filter = await filterFor({ field, operator: 'is_null' });
    const message = /^author/i.test(field) ? /The row calls it "authorId"/ : /no field of the row$/;
    for (const table of Object.values(tables)) refuses(() => toDrizzle(filter, table), message);
    refuses(() => toPrisma(filter, fields), /no field of the row/);
  }
});

test('a decimal that the application reads as a string', async () => {
  const filter = await filterFor({ field: 'total', operator: 'lt', value: 5 });
  for (const table of Object.values(tables)) refuses(() => toDrizzle(filter, table), /mode: 'number'/);
  refuses(() => toPrisma(filter, fields), /Decimal/);
});

test('a string of unknown collation, in Prisma', async () => {
  const filter = await filterFor(byAuthor);
  refuses(() => toPrisma(filter, fields), /heeds case/);
  assert.doesNotThrow(() => toPrisma(filter, fields, { authorId: 'text' }));
});

test('another database, even where all rows are allowed', async () => {
  const table = mysql.mysqlTable('invoices', { authorId: mysql.text() });
  for (const filter of [await filterFor(byAuthor), await filterFor(byAuthor, { userId: people.olivia })]) {
    refuses(() => toDrizzle(filter, table), /Postgres or an SQLite/);
  }
  refuses(() => columnsOf(table), /Postgres or an SQLite/);
});

test('a filter that was asked for another query', async () => {
  for (const [name, value] of Object.entries({ table: 'authorId', placeholder: '%s', firstParam: 2 })) {
    const filter = await filterFor(byAuthor, { [name]: value });
    refuses(() => toDrizzle(filter, tables.postgres), new RegExp(`without ${name}`));
  }
});

test('a mangled filter', async () => {
  const filter = await filterFor(byAuthor);
  const conditions = [
    null,
    {},
    { or: [] },
    { and: [] },
    { ...byAuthor, operator: 'like' },
    { ...byAuthor, value: null },
    { not: byAuthor },
  ];
  const mangled = [
    undefined,
    {},
    Promise.resolve(filter),
    { ...filter, kind: 'all' },
    ...conditions.map((condition) => ({ ...filter, condition })),
  ];
  for (const one of mangled) refuses(() => toPrisma(one, fields, { authorId: 'text' }), /not a filter/);

  for (const [dialect, table] of Object.entries(tables)) {
    toDrizzle(filter, table);
    const { text, params } = filter.sql[dialect];
    const statements = [
      ...[
        '',
        `${text}) OR (1 = 1`,
        `${text}; SELECT 1`,
        `${text} --`,
        `${text} '`,
        text.replace('authorId', 'total'),
      ].map((text) => ({ text, params })),
      { text, params: params.slice(1) },
      { text, params: [...params, 1] },
      { text: '1 = 1', params: [] },
    ];
    const withBadSql = statements.map((statement) => ({ ...filter, sql: { ...filter.sql, [dialect]: statement } }));
    for (const one of [...mangled, ...withBadSql]) refuses(() => toDrizzle(one, table), /not a filter/);
  }
});
