import { type Column, type SQL, sql } from 'drizzle-orm';

import { type Dialect, type Operand, type Reading, SCALARS, scalarsBut } from './reading.js';

const DECLARED_TYPES: Record<string, string> = { SQLiteText: 'text', SQLiteInteger: 'integer' };

/** The text that a Date is sent as. What is no date becomes a blob, which is not null and fails every comparison. */
function asIsoText(column: Column): SQL {
  const seconds = 'mode' in column && column.mode === 'timestamp_ms' ? sql`${column} / 1000.0` : sql`${column}`;
  const text = sql`strftime('%Y-%m-%dT%H:%M:%fZ', ${seconds}, 'unixepoch')`;
  return sql`(CASE typeof(${column}) WHEN 'null' THEN NULL WHEN 'integer' THEN coalesce(${text}, x'') ELSE x'' END)`;
}

function readingOf(column: Column, operands: ReadonlySet<Operand>): Reading {
  switch (column.columnType) {
    case 'SQLiteText':
      return { takes: [...SCALARS, 'uids'], isPlainText: true, advice: "For a list, give it mode: 'json'" };
    case 'SQLiteInteger':
      return { takes: [...scalarsBut('boolean', 'huge number'), 'uids'] };
    case 'SQLiteReal':
      return { takes: scalarsBut('boolean') };
    case 'SQLiteNumericNumber':
      return { takes: ['null', 'number'] };
    case 'SQLiteNumeric':
      return { takes: ['null'], advice: "Drizzle reads it as a string. Give it mode: 'number'" };
    case 'SQLiteBoolean':
      // Drizzle reads anything but 1 as false.
      return { takes: scalarsBut('number', 'huge number'), expression: sql`(${column} = 1)` };
    case 'SQLiteTimestamp':
      return {
        takes: SCALARS,
        expression: operands.size === 1 && operands.has('null') ? undefined : asIsoText(column),
      };
    case 'SQLiteTextJson': {
      const withoutNull = sql`(CASE WHEN trim(${column}, char(32, 9, 10, 13)) <> 'null' THEN ${column} END)`;
      return { takes: ['null', 'list'], expression: operands.has('null') ? withoutNull : undefined };
    }
    case 'SQLiteBlobBuffer':
    case 'SQLiteBigInt':
    case 'SQLiteNumericBigInt':
      return { takes: ['null'] };
    default:
      return { takes: [], advice: 'Pass an sql`…` expression that gives what the application reads' };
  }
}

export const sqlite: Dialect = {
  name: 'sqlite',
  tokens: /('[^']*'|`[^`]*`|\$\d+|\?)/,
  readingOf,
  declaredType: (column) => DECLARED_TYPES[column.columnType],
  // TRUE could be a column's name here.
  isTrue: (condition) => sql`coalesce(${condition}, 0)`,
};
