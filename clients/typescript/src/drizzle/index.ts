import { Column, is, type SQL, sql } from 'drizzle-orm';

import { testsIn, treeOf } from '../predicate.js';
import type { Filter } from '../types.js';
import { pinnedToItsTables } from './columns.js';
import { dialectOf, fieldsOf, replacementsFor, type Source } from './fields.js';
import { splice } from './splice.js';

export type { Source };

/** A filter with more parameters is not answered from indexes anyway. */
const MOST_PARAMS_REPEATED = 1_000;
const IDENTIFIER = /^[A-Za-z_]\w{0,62}$/;

/**
 * The condition for the rows that the check allows, given each row as Drizzle reads it. A field is a property of the
 * row, such as `authorId`. It throws an `UntranslatableError` rather than give another answer than the check's.
 */
export function toDrizzle(filter: Filter, table: Source): SQL {
  const fields = fieldsOf(table);
  const dialect = dialectOf(fields);
  const tree = treeOf(filter);
  if (typeof tree === 'string') return tree === 'all' ? sql`(1 = 1)` : sql`(1 = 0)`;

  const condition = splice(filter, dialect, replacementsFor(testsIn(tree), fields, dialect));
  // Never NULL, so that not() gives exactly the denied rows. That form hides it from indexes, so the bare one comes too.
  const definite = dialect.isTrue(condition);
  const isSmall = filter.sql[dialect.name].params.length <= MOST_PARAMS_REPEATED;
  return pinnedToItsTables(isSmall ? sql`(${condition} AND ${definite})` : sql`(${definite})`);
}

/** The `columns` of a request for a filter, with which its SQL uses ordinary indexes. */
export function columnsOf(table: Source): Record<string, string> {
  const fields = fieldsOf(table);
  const dialect = dialectOf(fields);
  return Object.fromEntries(
    [...fields].flatMap(([name, field]) => {
      const type = IDENTIFIER.test(name) && is(field, Column) ? dialect.declaredType(field) : undefined;
      return type ? [[name, type]] : [];
    }),
  );
}
