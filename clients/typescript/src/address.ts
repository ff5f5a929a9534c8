import { RolecallError } from './errors.js';
import { isObject } from './json.js';
import { spelledUid } from './names.js';

/** The server's URL without its last slash. It may have a path, behind a proxy. */
export function baseOf(url: string | URL): string {
  const { protocol, username, password, search, hash, href } = new URL(url);
  if (!['http:', 'https:'].includes(protocol) || username || password || search || hash) {
    throw new TypeError('url is an http or https address, without credentials, a query or a fragment');
  }
  return href.replace(/[/?#]+$/, '');
}

/** Fills in a route such as `/api/apps/{app}`, and adds the query. */
export function addressOf(route: string, path: Record<string, unknown> = {}, query: unknown): string {
  if (!route.startsWith('/')) throw new TypeError('A route starts with a slash');
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(isObject(query) ? query : {})) {
    if (value !== undefined && value !== null) search.set(name, queryValue(name, value));
  }
  const filled = route.replace(/\{(\w+)\}/g, (_, name: string) => segment(name, path[name]));
  return [filled, search.toString()].filter(Boolean).join('?');
}

/** A URL resolves dots even when they are encoded, so `..` would lead to another route. */
function segment(name: string, given: unknown): string {
  const value = name === 'uid' ? spelledUid(given) : given;
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string`);
  if (['', '.', '..'].includes(value)) {
    // It may be a user's input, so it is refused as the server refuses any other.
    const fault = `${name} cannot be "", "." or ".."`;
    throw new RolecallError('validation_error', fault, { status: 400, details: { fields: { [name]: fault } } });
  }
  return encodeURIComponent(value);
}

function queryValue(name: string, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value);
  throw new TypeError(`${name} must be a string, a number, a boolean or a date`);
}
