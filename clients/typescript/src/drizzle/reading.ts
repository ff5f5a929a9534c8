import type { Column, SQL } from 'drizzle-orm';

import type { Test } from '../predicate.js';

/** What a field is compared with. A huge number is one that JavaScript cannot tell from the next integer. */
export type Operand = 'null' | 'string' | 'number' | 'huge number' | 'boolean' | 'time' | 'list' | 'uids';

/** How a column appears in the row that the application reads, and so to the check. */
export interface Reading {
  /** The operands with which the SQL agrees with the check. */
  takes: readonly Operand[];
  /** Gives what the application reads, where the database holds something else. */
  expression?: SQL | undefined;
  /** The application reads any text in it as a string, even `["a"]`. */
  isPlainText?: boolean;
  /** What to do about an operand that it does not take. */
  advice?: string;
}

export interface Dialect {
  name: 'postgres' | 'sqlite';
  /** Finds string literals, quoted names and placeholders in the server's text. */
  tokens: RegExp;
  readingOf(column: Column, operands: ReadonlySet<Operand>): Reading;
  /** The column's type for the request's `columns`, if the server has a use for it. */
  declaredType(column: Column): string | undefined;
  /** False where the condition is NULL. */
  isTrue(condition: SQL): SQL;
}

export const SCALARS: readonly Operand[] = ['null', 'string', 'number', 'huge number', 'boolean', 'time'];

export function scalarsBut(...others: Operand[]): Operand[] {
  return SCALARS.filter((operand) => !others.includes(operand));
}

export function operandOf(test: Test): Operand {
  if (test.kind !== 'value') return test.kind;
  const [first] = test.values;
  if (typeof first !== 'number') return typeof first === 'boolean' ? 'boolean' : 'string';
  return test.values.some((value) => Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER) ? 'huge number' : 'number';
}
