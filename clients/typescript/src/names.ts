import { isObject } from './json.js';

/** The keys within these are the application's own. */
const KEPT_WITHIN = new Set(['record', 'attributes', 'columns', 'parent_columns', 'value']);

/** Spells a method's input as the API does: `userId` becomes `user_id`. */
export function withApiNames(input: unknown): unknown {
  if (Array.isArray(input)) return input.map(withApiNames);
  if (!isObject(input) || input instanceof Date) return input;
  return Object.fromEntries(
    Object.entries(input).map(([key, value]) => {
      const name = key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      return [name, KEPT_WITHIN.has(name) ? value : withApiNames(value)];
    }),
  );
}
