import { isObject } from './json.js';

/** The keys within these are the application's own. */
const KEPT_WITHIN = new Set(['record', 'attributes', 'columns', 'parent_columns', 'value']);

/** The API takes a uid only as a string. A number beyond 2^53 may be another row's id, so it is not converted. */
export function spelledUid(uid: unknown): unknown {
  return typeof uid === 'bigint' || Number.isSafeInteger(uid) ? String(uid) : uid;
}

/** Spells a method's input as the API does: `userId` becomes `user_id`, and the uid 7 becomes "7". */
export function withApiNames(input: unknown): unknown {
  if (Array.isArray(input)) return input.map(withApiNames);
  if (!isObject(input) || input instanceof Date) return input;
  return Object.fromEntries(
    Object.entries(input).map(([key, value]) => {
      const name = key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      if (name === 'uid') return [name, spelledUid(value)];
      return [name, KEPT_WITHIN.has(name) ? value : withApiNames(value)];
    }),
  );
}
