import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import pg from 'pg';

/** An empty database in a zone far from UTC. Whoever connects to it disconnects before `drop`. */
export async function newPostgres() {
  const server = process.env.ROLECALL_TEST_POSTGRES;
  if (!server) throw new Error('Set ROLECALL_TEST_POSTGRES: eval "$(scripts/postgres.sh create)"');
  const name = `client_${randomUUID().replaceAll('-', '')}`;
  const url = Object.assign(new URL(server), { pathname: name }).href;
  await run(server, `CREATE DATABASE ${name}`);
  await run(server, `ALTER DATABASE ${name} SET timezone = 'Asia/Kolkata'`);
  await run(url, "CREATE COLLATION anycase (provider = icu, locale = 'und-u-ks-level1', deterministic = false)");
  return { url, run: (text) => run(url, text), drop: () => run(server, `DROP DATABASE ${name} WITH (FORCE)`) };
}

async function run(connectionString, text) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(text).finally(() => client.end());
}

export async function newSqlite() {
  const folder = await mkdtemp(join(tmpdir(), 'rolecall-client-'));
  return { url: `file:${join(folder, 'test.db')}`, drop: () => rm(folder, { recursive: true }) };
}
