import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

import pg from 'pg';

import { ROOT, expect, test as base } from '../../support/outside/fixtures';
import { findProgram } from '../../support/processes';
import { find } from '../../support/server';

interface Sql {
  text: string;
  params: unknown[];
}

const run = promisify(execFile);

const test = base.extend<{ postgres: string }>({
  postgres: async ({}, use) => {
    const script = join(ROOT, 'scripts/postgres.sh');
    const { stdout } = await run(script, ['create']);
    await use(find(stdout, /postgres:\S+/));
    await run(script, ['destroy'], { env: { ...process.env, ROLECALL_TEST_PGDATA: find(stdout, /PGDATA=(\S+)/) } });
  },
});

async function inPython(statements: [string, unknown[]][], ...url: string[]): Promise<unknown> {
  const script = join(ROOT, 'end2end/support/outside/run_query.py');
  return JSON.parse((await run(findProgram('python3'), [script, JSON.stringify(statements), ...url])).stdout);
}

test('a filter runs as given in psycopg, node-postgres and sqlite3, between parameters of the query', async ({ team, ada, postgres }) => {
  const when = (field: string, operator: string, value?: unknown) => ({ field, operator, value });
  const policies = [
    [when('author_id', 'eq', { user: 'id' }), when('deleted_at', 'is_null')],
    [when('tags', 'overlaps', ['100%', 'why?']), when('total', 'in', [0.5, 7])],
    [when('created_at', 'gt', { now: '-30d' }), when('title', 'eq', '$1 %s ?'), when('paid', 'eq', true), when('total', 'lt', 9.5)],
  ].map((conditions) => ({ entity: 'doc', action: 'read', roles: ['user'], conditions }));
  await team.api('PUT', `${team.app}/policy-set`, { roles: [], policies });
  const shares = [{ user: ada.id, level: 'ro' }];
  await team.api('POST', `${team.app}/resources/batch`, { resources: [{ type: 'folder', uid: '2', shares }, { type: 'doc', uid: '8', shares }] });

  const columns = {
    id: 'integer', folder_id: 'bigint', author_id: 'uuid', deleted_at: 'timestamptz', tags: 'text[]',
    total: 'real', created_at: 'timestamptz', title: 'text', paid: 'boolean',
  };
  const table = (tags: string, types: object) => `CREATE TABLE docs (${Object.entries(types).map((column) => column.join(' ')).join(', ')});
    INSERT INTO docs (id, author_id, deleted_at) VALUES (0, '${ada.id}', NULL), (1, '${ada.id}', NULL), (2, '${ada.id}', '2001-01-01'), (99, '${ada.id}', NULL);
    INSERT INTO docs (id, tags, total) VALUES (3, '${tags}', 0.5), (4, '${tags}', 1);
    INSERT INTO docs (id, created_at, title, paid, total) VALUES (5, CURRENT_TIMESTAMP, '$1 %s ?', true, 9), (6, '2001-01-01', '$1 %s ?', true, 9);
    INSERT INTO docs (id, folder_id) VALUES (7, 2), (8, 1), (9, 1)`;
  const client = new pg.Client(postgres);
  await client.connect();
  await client.query(table('{a,why?}', columns));
  const inSqlite = table('["a","why?"]', { ...columns, author_id: 'text', tags: 'json' }).split(';').map((text): [string, []] => [text, []]);

  for (const types of [columns, undefined]) {
    const query = async (dialect: string, options: object, before: string, after?: string): Promise<[string, unknown[]]> => {
      const about = { user_id: ada.id, entity: 'doc', action: 'read', uid_column: 'id', parent_columns: { folder: 'folder_id' } };
      const filter = await team.api<{ sql: Record<string, Sql> }>('POST', `${team.app}/filter`, { ...about, table: 'd', columns: types, ...options });
      const { text, params } = filter.sql[dialect];
      const where = `d.id > ${before} AND ${text} AND twin.id < ${after ?? `$${params.length + 2}`}`;
      return [`SELECT d.id FROM docs d JOIN docs twin ON twin.id = d.id WHERE ${where} ORDER BY 1`, [0, ...params, 99]];
    };
    const allowed = [1, 3, 5, 7, 8];
    const { rows } = await client.query<{ id: number }>(...(await query('postgres', { first_param: 2 }, '$1')));
    expect(rows.map(({ id }) => id)).toEqual(allowed);
    expect(await inPython([await query('postgres', { placeholder: '%s' }, '%s', '%s')], postgres)).toEqual(allowed);
    expect(await inPython([...inSqlite, await query('sqlite', {}, '?', '?')])).toEqual(allowed);
  }
  await client.end();
});
