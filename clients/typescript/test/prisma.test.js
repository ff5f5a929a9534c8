import assert from 'node:assert/strict';
import { after, test } from 'node:test';

import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaPg } from '@prisma/adapter-pg';
import { toPrisma } from 'rolecall/prisma';

import { PrismaClient as PostgresClient } from './prisma/generated/postgres/index.js';
import { PrismaClient as SqliteClient } from './prisma/generated/sqlite/index.js';
import { assertAgreement } from './support/agreement.js';
import { newPostgres, newSqlite } from './support/databases.js';
import { INSTANTS, JSON_TEXTS, quoted, tableSql, UUIDS, WORDS } from './support/samples.js';
import { realServer } from './support/server.js';

const integers = ['-1', '0', '1', '2', '5', '16777217'];
const moods = { holds: ["'sad'", "'glad'", "'Glad'"], scalars: ['moods'], ordered: false };
const instants = INSTANTS.map((time) => quoted(new Date(time).toISOString().replace('Z', '+00:00')));
const shared = (anyCaseCollation) => ({
  label: { sql: 'label text', holds: WORDS.map(quoted), scalars: ['words'], ordered: false },
  anyCase: { sql: `any_case text COLLATE ${anyCaseCollation}`, holds: WORDS.map(quoted) },
  count: { sql: 'count integer', holds: integers, scalars: ['numbers'] },
  exact: { sql: 'exact bigint', holds: [...integers, '9007199254740991'], scalars: ['numbers'] },
  price: { sql: 'price decimal', holds: ['1', '1.5'] },
  paid: { sql: 'paid boolean', holds: ['true', 'false'], scalars: ['booleans'] },
  extra: { sql: 'extra jsonb', holds: JSON_TEXTS.filter((text) => text.startsWith('[')).map(quoted), nulls: false },
});
const storedAs = { folderId: 'text', label: 'text', score: 'double precision', due: 'timestamp(3)', authorId: 'uuid' };

const server = await realServer();
const [postgres, sqlite] = [await newPostgres(), await newSqlite()];
const suites = {
  Postgres: {
    // Prisma reads times wrongly in any other zone.
    prisma: new PostgresClient({
      adapter: new PrismaPg({ connectionString: postgres.url, options: '-c timezone=UTC' }),
    }),
    before: ["CREATE TYPE mood AS ENUM ('sad', 'glad', 'Glad')"],
    bytewise: '"en-x-icu"',
    columns: {
      ...shared('anycase'),
      mood: { ...moods, sql: 'mood mood' },
      score: {
        sql: 'score float8',
        holds: [...integers, '0.1', '0.3', '0.30000000000000004', '1.5', "'NaN'", "'Infinity'", "'-Infinity'"],
        scalars: ['numbers'],
      },
      due: { sql: 'due timestamp(3)', holds: instants, scalars: ['times'] },
      authorId: { sql: 'author_id uuid', holds: UUIDS.map(quoted), scalars: ['uuids'], ordered: false },
      tags: { sql: 'tags text[]', holds: ["'{a,b}'", "'{A}'", "'{}'", `'{"",5,á}'`], lists: ['words'], nulls: false },
      sizes: { sql: 'sizes integer[]', holds: ["'{1,5}'", "'{0,-1,2}'", "'{}'"], lists: ['numbers'], nulls: false },
    },
  },
  SQLite: {
    prisma: new SqliteClient({ adapter: new PrismaLibSql({ url: sqlite.url }) }),
    before: [],
    bytewise: 'BINARY',
    columns: {
      ...shared('NOCASE'),
      mood: { ...moods, sql: 'mood text' },
      score: {
        sql: 'score real',
        holds: [...integers, '0.1', '0.3', '0.30000000000000004', '1.5'],
        scalars: ['numbers'],
      },
      due: { sql: 'due datetime', holds: instants, scalars: ['times'] },
    },
  },
};
after(async () => {
  for (const { prisma } of Object.values(suites)) await prisma.$disconnect();
  await Promise.all([postgres.drop(), sqlite.drop()]);
});

for (const { prisma, before, bytewise, columns } of Object.values(suites)) {
  for (const statement of [...before, ...tableSql(columns, bytewise)]) await prisma.$executeRawUnsafe(statement);
}

for (const [name, { prisma, columns }] of Object.entries(suites)) {
  const idsWhere = async (where) =>
    (await prisma.thing.findMany({ where, select: { id: true }, orderBy: { id: 'asc' } })).map(({ id }) => id);
  const translate = (filter) => toPrisma(filter, prisma.thing.fields, { ...storedAs, tags: 'text' });

  test(`Prisma over ${name} agrees with the check`, async (t) => {
    await assertAgreement(t, server, {
      columns,
      rows: await prisma.thing.findMany({ orderBy: { id: 'asc' } }),
      // Within AND and OR, where Prisma drops an empty condition.
      select: (filter) => idsWhere({ AND: [{ id: { gt: 0 } }, { OR: [{ id: 0 }, translate(filter)] }] }),
      // A string that is none of the enum's values, or a list's operator on one value, or the reverse.
      isRefusal: (error) => error.name === 'PrismaClientValidationError',
    });
  });

  test(`all rows and none, as the whole of a where on ${name}`, async () => {
    const app = await server.newApp();
    const idsOf = async (userId) => idsWhere(translate(await app.filter({ userId, entity: 'thing', action: 'read' })));
    assert.deepEqual(await idsOf(server.people.olivia), await idsWhere({}));
    assert.deepEqual(await idsOf(server.people.uma), []);
  });

  test(`a key beside the filter does not replace it on ${name}`, async () => {
    const app = await server.newApp();
    const policy = (value) => {
      return { entity: 'thing', action: 'read', roles: ['user'], conditions: [{ field: 'id', operator: 'eq', value }] };
    };
    for (const ids of [[], [1], [1, 3]]) {
      await app.policySet.replace({ roles: [], policies: ids.map(policy) });
      const allowed = translate(await app.filter({ userId: server.people.uma, entity: 'thing', action: 'read' }));
      assert.deepEqual(await idsWhere({ ...allowed, id: 2 }), []);
      assert.deepEqual(await idsWhere({ ...allowed, OR: [{ id: 1 }, { id: 2 }] }), ids.slice(0, 1));
      assert.deepEqual(await idsWhere({ id: 1, AND: [allowed] }), ids.slice(0, 1));
    }
  });
}
