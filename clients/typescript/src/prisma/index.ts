import { UntranslatableError } from '../errors.js';
import { type Tree, treeOf } from '../predicate.js';
import type { Filter } from '../types.js';
import { type FieldRef, never, type StoredAs, type Where, whereOf } from './comparisons.js';

export type { StoredAs };

const KEY_TYPES = ['String', 'Int', 'BigInt', 'DateTime', 'Bytes', 'Decimal'];

/**
 * A `where` for the rows that the check allows, given each row as Prisma reads it. `fields` is `prisma.invoice.fields`.
 * It throws an `UntranslatableError` rather than give another answer than the check's.
 */
export function toPrisma<Fields extends Record<keyof Fields, FieldRef>>(
  filter: Filter,
  fields: Fields,
  storedAs: { [Name in keyof NoInfer<Fields>]?: StoredAs } = {},
): { AND: Where[] } {
  const refs = new Map(Object.entries<FieldRef>(fields));
  const anyField = [...refs].find(([, ref]) => KEY_TYPES.includes(ref.typeName));
  if (anyField === undefined) throw new UntranslatableError("Pass a model's fields, such as prisma.invoice.fields");

  const translate = (tree: Tree): Where => {
    if ('parts' in tree) return { [tree.kind.toUpperCase()]: tree.parts.map(translate) };
    const ref = refs.get(tree.field);
    if (!ref) throw new UntranslatableError(`The filter names "${tree.field}", which is no field of the row`);
    return whereOf(tree, { name: tree.field, ref, storedAs: storedAs[tree.field as keyof Fields] });
  };

  const tree = treeOf(filter);
  // Prisma drops {} too, where it stands within an OR.
  if (tree === 'all') return { AND: [{ NOT: never(...anyField) }] };
  // Under AND, a key that is set beside it, such as `id` or `OR`, cannot overwrite it.
  return { AND: [tree === 'none' ? never(...anyField) : translate(tree)] };
}
