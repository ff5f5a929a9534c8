import { Column, getTableName, is, SQL, type SQLChunk } from 'drizzle-orm';

import { UntranslatableError } from '../errors.js';

export function columnsIn(chunk: unknown): Column[] {
  if (is(chunk, Column)) return [chunk];
  if (is(chunk, SQL.Aliased)) return columnsIn(chunk.sql);
  return is(chunk, SQL) ? chunk.queryChunks.flatMap(columnsIn) : [];
}

/**
 * A relational query moves every column of its `where` to its own table, where another column may have the same name.
 * It does so by mapping the chunks, which is the only place where the move can be seen and refused.
 */
export function pinnedToItsTables(condition: SQL): SQL {
  const chunks: SQLChunk[] = [condition];
  const map = (rewrite: (chunk: SQLChunk) => unknown) => {
    const rewritten = [...chunks].map(rewrite);
    refuseMoved(condition, rewritten[0]);
    return rewritten;
  };
  return new SQL(Object.assign(chunks, { map }));
}

function refuseMoved(condition: SQL, rewritten: unknown): void {
  if (!is(rewritten, SQL)) return;
  const tablesIn = (sql: SQL) => columnsIn(sql).map(({ table }) => getTableName(table));
  const after = tablesIn(rewritten);
  const moved = tablesIn(condition).find((table, index) => table !== after[index]);
  if (moved !== undefined) {
    throw new UntranslatableError(
      `A relational query would look for the columns of "${moved}" in its own table. ` +
        'Write where: (fields) => toDrizzle(filter, fields), or use a join for the columns of another table',
    );
  }
}
