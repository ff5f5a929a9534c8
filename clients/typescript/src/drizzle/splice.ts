// Puts Drizzle's columns and parameters into the server's SQL, so that the rules of comparison are written only once.
import { SQL, sql, type SQLChunk, StringChunk } from 'drizzle-orm';

import { mangled } from '../predicate.js';
import type { Filter } from '../types.js';
import type { Replacement } from './fields.js';
import type { Dialect } from './reading.js';

/** A stray quote, a comment, a second statement or a `%s`. */
const FOREIGN = /['"`;%\\$]|--|\/\*/;
/** The server's own aliases have a space, which no field has. */
const FIELD = /^["`](\w+)["`]$/;

export function splice(filter: Filter, dialect: Dialect, replacements: ReadonlyMap<string, Replacement>): SQL {
  const { text, params } = filter.sql[dialect.name];
  // Plain text and tokens take turns.
  const pieces = text.split(dialect.tokens);
  refuseForeign(pieces.filter((_, index) => index % 2 === 0).join(' '));

  let bound = 0;
  const unused = new Set(replacements.keys());
  const chunks = pieces.map((piece, index): SQLChunk => {
    if (index % 2 === 0) return new StringChunk(piece);
    if (piece === '?' || piece.startsWith('$')) {
      bound++;
      if (piece !== '?' && piece !== `$${bound}`) throw mangled('ask for it without firstParam');
      return sql.param(params[bound - 1]);
    }
    const field = FIELD.exec(piece)?.[1];
    if (field === undefined) return new StringChunk(piece);
    if (pieces[index + 1] === '.') throw mangled('ask for it without table, and pass the alias instead');
    const replacement = replacements.get(field);
    if (!replacement) throw mangled(`its SQL names "${field}", and its condition does not`);
    unused.delete(field);
    // The server must suspect a list in text that is valid JSON. Here the column's mode rules that out.
    if (replacement.isPlainText && pieces[index - 1]?.endsWith('json_valid(')) return new StringChunk("''");
    return replacement.expression;
  });
  if (bound !== params.length) throw mangled('its placeholders and parameters differ in number');
  if (unused.size > 0) throw mangled(`its condition names "${[...unused].join('", "')}", and its SQL does not`);
  return new SQL([new StringChunk('('), ...chunks, new StringChunk(')')]);
}

function refuseForeign(plainText: string): void {
  if (plainText.includes('%s')) throw mangled('ask for it without placeholder');
  if (FOREIGN.test(plainText)) throw mangled('its SQL holds more than a condition');
  let depth = 0;
  for (const [bracket] of plainText.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth < 0) break;
  }
  if (depth !== 0) throw mangled('the brackets of its SQL do not match');
}
