import { type Column, sql } from 'drizzle-orm';

import { type Dialect, type Operand, type Reading, SCALARS, scalarsBut } from './reading.js';

const TEXTS = ['PgText', 'PgVarchar', 'PgUUID', 'PgEnumColumn', 'PgEnumObjectColumn'];
const INTEGERS = ['PgSmallInt', 'PgInteger', 'PgSmallSerial', 'PgSerial'];
/** Drizzle reads a NULL in an array of bigints as 0, so those are not among them. */
const LIST_ITEMS = [...TEXTS, ...INTEGERS, 'PgBoolean'];
const READ_AS_STORED = [...LIST_ITEMS, 'PgBigInt64', 'PgBigSerial64'];
const DECLARABLE =
  /^((text|varchar|uuid|smallint|integer|bigint)(\(\d+\))?(\[\d*\])?|(small|big)?serial|boolean|date|jsonb)$/;

/** A double holds every decimal of up to this many digits. */
const DOUBLE_DIGITS = 15;
const BIGINT_DIGITS = 18;
const MILLISECOND_DIGITS = 3;

function hasAtMost(digits: number, column: Column): boolean {
  return 'precision' in column && typeof column.precision === 'number' && column.precision <= digits;
}

function readingOf(column: Column, operands: ReadonlySet<Operand>): Reading {
  if (READ_AS_STORED.includes(column.columnType)) return { takes: [...SCALARS, 'list', 'uids'] };
  switch (column.columnType) {
    case 'PgReal':
    case 'PgDoublePrecision':
    case 'PgDateString':
      return { takes: [...SCALARS, 'list'] };
    case 'PgChar':
      // A cast to text would drop the padding, which the application reads.
      return { takes: [...SCALARS, 'list', 'uids'], expression: sql`(to_jsonb(${column}) #>> '{}')` };
    case 'PgBigInt53':
    case 'PgBigSerial53':
      return { takes: [...scalarsBut('huge number'), 'list', 'uids'], advice: "Give it mode: 'bigint'" };
    case 'PgNumeric':
      return { takes: ['null'], advice: "Drizzle reads it as a string. Give it mode: 'number'" };
    case 'PgNumericNumber':
      return { takes: SCALARS, expression: hasAtMost(DOUBLE_DIGITS, column) ? undefined : sql`(${column}::float8)` };
    case 'PgNumericBigInt':
      return hasAtMost(BIGINT_DIGITS, column)
        ? { takes: SCALARS }
        : { takes: ['null'], advice: 'Give it a precision of up to 18' };
    case 'PgTimestamp': {
      // A Date drops microseconds.
      const isCut = operands.has('time') && !hasAtMost(MILLISECOND_DIGITS, column);
      return { takes: ['null', 'time'], expression: isCut ? sql`date_trunc('milliseconds', ${column})` : undefined };
    }
    case 'PgTimestampString':
    case 'PgDate':
      return { takes: ['null', 'time'] };
    case 'PgJson':
    case 'PgJsonb': {
      // Drizzle parses a JSON string once more, so that "5" is read as 5 and "null" as null.
      const withoutNull = sql`(CASE WHEN btrim(${column} #>> '{}', chr(32) || chr(9) || chr(10) || chr(13)) <> 'null' THEN ${column} END)`;
      return { takes: ['null', 'list'], expression: operands.has('null') ? withoutNull : undefined };
    }
    case 'PgArray': {
      const { baseColumn } = column as Column & { baseColumn: Column };
      return { takes: LIST_ITEMS.includes(baseColumn.columnType) ? ['null', 'list'] : ['null'] };
    }
    case 'PgCustomColumn':
      return { takes: [], advice: 'Pass an sql`…` expression that gives what the application reads' };
    default:
      return { takes: ['null'] };
  }
}

function declaredType(column: Column): string | undefined {
  if (column.columnType === 'PgCustomColumn') return undefined;
  const type = column.getSQLType();
  if (column.columnType.startsWith('PgTimestamp')) return type.endsWith('with time zone') ? 'timestamptz' : 'timestamp';
  return DECLARABLE.test(type) ? type.replace(/\(\d+\)|\d+(?=\])/g, '').replace('smallserial', 'smallint') : undefined;
}

export const postgres: Dialect = {
  name: 'postgres',
  tokens: /('[^']*'|COLLATE "\w+"|"[^"]*"|\$\d+|\?)/,
  readingOf,
  declaredType,
  isTrue: (condition) => sql`${condition} IS TRUE`,
};
