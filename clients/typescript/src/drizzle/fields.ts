import { Column, getTableColumns, is, SQL, sql, Table } from 'drizzle-orm';
import { PgColumn } from 'drizzle-orm/pg-core';
import { SQLiteColumn } from 'drizzle-orm/sqlite-core';

import { UntranslatableError } from '../errors.js';
import type { Test } from '../predicate.js';
import { columnsIn } from './columns.js';
import { postgres } from './postgres.js';
import { type Dialect, type Operand, operandOf } from './reading.js';
import { sqlite } from './sqlite.js';

/** A table, an alias of one, or columns and expressions under the names that the record has for them. */
export type Source = Table | Record<string, Column | SQL>;

export type Fields = ReadonlyMap<string, Column | SQL>;

export interface Replacement {
  expression: Column | SQL;
  isPlainText: boolean;
}

export function fieldsOf(source: Source): Fields {
  const entries = Object.entries<unknown>(is(source, Table) ? getTableColumns(source) : source);
  return new Map(entries.filter((entry): entry is [string, Column | SQL] => is(entry[1], Column) || is(entry[1], SQL)));
}

export function dialectOf(fields: Fields): Dialect {
  const columns = [...fields.values()].flatMap(columnsIn);
  if (columns.length === 0) {
    throw new UntranslatableError(
      'Pass a table, or a mapping with a column in it. For a view or a subquery, map its columns: { status: view.status }',
    );
  }
  if (columns.every((column) => is(column, PgColumn))) return postgres;
  if (columns.every((column) => is(column, SQLiteColumn))) return sqlite;
  throw new UntranslatableError('A filter needs the columns of a Postgres or an SQLite table');
}

/** What stands in the SQL for each field that the tests name. */
export function replacementsFor(tests: Test[], fields: Fields, dialect: Dialect): Map<string, Replacement> {
  const operands = new Map<string, Set<Operand>>();
  for (const test of tests) operands.set(test.field, (operands.get(test.field) ?? new Set()).add(operandOf(test)));
  return new Map([...operands].map(([name, used]) => [name, replacement(name, used, fields, dialect)]));
}

function replacement(name: string, operands: Set<Operand>, fields: Fields, dialect: Dialect): Replacement {
  const field = fields.get(name);
  if (!field) throw unknownField(name, fields);
  if (!is(field, Column)) return { expression: sql`(${field})`, isPlainText: false };

  const { takes, expression = field, isPlainText = false, advice } = dialect.readingOf(field, operands);
  const refused = [...operands].find((operand) => !takes.includes(operand));
  if (refused) {
    const fault = `SQL cannot agree with the check on a test of "${name}" (${field.columnType}) for: ${refused}`;
    throw new UntranslatableError(advice ? `${fault}. ${advice}` : fault);
  }
  return { expression, isPlainText };
}

/** A column's own name does not count: the check would not find that in the row, and `is_null` would pass there. */
function unknownField(name: string, fields: Fields): UntranslatableError {
  const loosely = (text: string) => text.replaceAll('_', '').toLowerCase();
  const near = [...fields].find(
    ([key, field]) => loosely(key) === loosely(name) || ('name' in field && field.name === name),
  );
  const hint = near ? `. The row calls it "${near[0]}", and so must the rules, uidColumn and parentColumns` : '';
  return new UntranslatableError(`The filter names "${name}", which is no field of the row${hint}`);
}
