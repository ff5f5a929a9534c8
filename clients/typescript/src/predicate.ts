// Reads a filter's condition for the adapters, and refuses whatever the server would not have written.
import { isFilter } from './answers.js';
import { UntranslatableError } from './errors.js';
import { isObject } from './json.js';
import type { Filter } from './types.js';

export type Scalar = string | number | boolean;
export type Ordering = 'eq' | 'neq' | 'gt' | 'gte' | 'lt' | 'lte';

export type Test = { field: string } & (
  | { kind: 'null'; isNull: boolean }
  | { kind: 'time'; operator: Ordering; time: string }
  | { kind: 'uids'; values: string[] }
  | { kind: 'list'; values: Scalar[] }
  | { kind: 'value'; operator: Ordering | 'in' | 'not_in'; values: Scalar[] }
);

export type Tree = Test | { kind: 'and' | 'or'; parts: Tree[] };

const ORDERINGS: readonly unknown[] = ['eq', 'neq', 'gt', 'gte', 'lt', 'lte'] satisfies Ordering[];

export function mangled(fault: string): UntranslatableError {
  return new UntranslatableError(`This is not a filter as Rolecall gives one: ${fault}`);
}

export function treeOf(filter: Filter): Tree | 'all' | 'none' {
  if (!isFilter(filter)) throw mangled('its kind, condition and SQL do not fit together');
  return filter.kind === 'where' ? read(filter.condition) : filter.kind;
}

export function testsIn(tree: Tree): Test[] {
  return 'parts' in tree ? tree.parts.flatMap(testsIn) : [tree];
}

function read(node: unknown): Tree {
  if (!isObject(node)) throw mangled('a condition is no object');
  const { field, operator, value, uids } = node;
  const size = Object.keys(node).length;
  for (const kind of ['and', 'or'] as const) {
    const parts = node[kind];
    if (size === 1 && Array.isArray(parts) && parts.length > 0) return { kind, parts: parts.map(read) };
  }
  if (typeof field !== 'string') throw mangled('a condition has neither parts nor a field');
  if (size === 2 && Array.isArray(uids) && uids.every((uid) => typeof uid === 'string')) {
    return { field, kind: 'uids', values: uids };
  }
  const test = size <= 3 ? comparison(field, operator, value) : undefined;
  if (!test) throw mangled(`the condition on "${field}" has an unknown operator or value`);
  return test;
}

function comparison(field: string, operator: unknown, value: unknown): Test | undefined {
  if (operator === 'is_null' || operator === 'not_null') return { field, kind: 'null', isNull: operator === 'is_null' };
  if (isScalar(value)) {
    if (operator === 'contains') return { field, kind: 'list', values: [value] };
    if (isOrdering(operator)) return { field, kind: 'value', operator, values: [value] };
  } else if (isList(value)) {
    if (operator === 'overlaps') return { field, kind: 'list', values: value };
    if (operator === 'in' || operator === 'not_in') return { field, kind: 'value', operator, values: value };
  } else if (isObject(value) && typeof value.time === 'string' && isOrdering(operator)) {
    return { field, kind: 'time', operator, time: value.time };
  }
  return undefined;
}

function isOrdering(operator: unknown): operator is Ordering {
  return ORDERINGS.includes(operator);
}

function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function isList(value: unknown): value is Scalar[] {
  return Array.isArray(value) && value.every((item) => isScalar(item) && typeof item === typeof value[0]);
}
