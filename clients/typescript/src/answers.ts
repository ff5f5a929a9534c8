// The shapes that access rests on are checked here, and not taken on trust.
import { isObject } from './json.js';
import type { Decision, Filter, Reason } from './types.js';

const CONSTANT_SQL = { all: '1 = 1', none: '1 = 0' };

export function isDecision(value: unknown): value is Decision {
  return isObject(value) && typeof value.allowed === 'boolean' && isReason(value.reason);
}

function isReason(value: unknown): value is Reason {
  return isObject(value) && typeof value.kind === 'string' && typeof value.message === 'string';
}

export function isFilter(value: unknown): value is Filter {
  if (!isObject(value) || !isObject(value.sql)) return false;
  const { kind, condition } = value;
  const dialects = [value.sql.postgres, value.sql.sqlite];
  if (!dialects.every(isSql)) return false;
  if (kind === 'where') return isObject(condition);
  return (
    (kind === 'all' || kind === 'none') &&
    (condition === null || condition === undefined) &&
    dialects.every(({ text, params }) => text === CONSTANT_SQL[kind] && params.length === 0)
  );
}

function isSql(value: unknown): value is Filter['sql']['postgres'] {
  return (
    isObject(value) &&
    typeof value.text === 'string' &&
    value.text !== '' &&
    Array.isArray(value.params) &&
    value.params.every((param) => ['string', 'number', 'boolean'].includes(typeof param))
  );
}
