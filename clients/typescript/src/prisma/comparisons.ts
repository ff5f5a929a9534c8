// Prisma takes no SQL in `where`, so each test is written again, and only where Prisma's comparison is the check's.
import { UntranslatableError } from '../errors.js';
import { mangled, type Ordering, type Scalar, type Test } from '../predicate.js';

/** One of `prisma.model.fields`. It does not say whether it is a list, but Prisma refuses the other kind's operators. */
export interface FieldRef {
  readonly typeName: string;
}

/** What the database holds, where Prisma's type leaves it open. `text` has a collation that tells all bytes apart. */
export type StoredAs = 'text' | 'uuid' | 'double precision' | 'timestamp(3)';

export interface Field {
  name: string;
  ref: FieldRef;
  storedAs: StoredAs | undefined;
}

export type Where = Record<string, unknown>;

/** The values that a column can hold. */
interface Domain {
  type: 'string' | 'number' | 'boolean';
  has(value: Scalar): boolean;
  isOrdered: boolean;
  /** Leaves out NaN and the infinities, which fail every comparison of the check. */
  span?: Where;
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
/** Prisma rounds a float that it is given to 16 digits, which would take `Number.MAX_VALUE` out of range. */
const FINITE_NUMBERS = { gte: -1.797693134862315e308, lte: 1.797693134862315e308 };
const FLOAT_DIGITS = 15;
const FINITE_TIMES = { gte: new Date('0001-01-01T00:00:00Z'), lte: new Date('9999-12-31T23:59:59.999Z') };
const TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,3})(\d*))?Z$/;
const anything = () => true;

function refusal({ name, ref }: Field, fault: string): UntranslatableError {
  return new UntranslatableError(`Prisma cannot agree with the check on "${name}" (${ref.typeName}): ${fault}`);
}

/** Prisma drops an empty `OR` that stands within another condition, and would then select every row. */
export function never(name: string, ref: FieldRef): Where {
  // Booleans have no `in`.
  return ref.typeName === 'Boolean' ? { AND: [{ [name]: true }, { [name]: false }] } : { [name]: { in: [] } };
}

export function whereOf(test: Test, field: Field): Where {
  const { name, ref } = field;
  if (ref.typeName === 'Json') throw refusal(field, 'it compares JSON by other rules');
  switch (test.kind) {
    case 'null':
      return { [name]: test.isNull ? null : { not: null } };
    case 'time':
      return againstTime(field, test.operator, test.time);
    case 'uids':
      return againstValues(field, 'in', uidsAsValues(field, test.values));
    case 'list':
      return { [name]: { hasSome: held(field, domainOf(field), test.values) } };
    case 'value':
      return againstValues(field, test.operator, test.values);
  }
}

function domainOf(field: Field): Domain {
  const { ref, storedAs } = field;
  if ('isEnum' in ref && ref.isEnum === true) return { type: 'string', has: anything, isOrdered: false };
  switch (ref.typeName) {
    case 'Boolean':
      return { type: 'boolean', has: anything, isOrdered: true };
    case 'Int':
    case 'BigInt':
      return { type: 'number', has: Number.isInteger, isOrdered: true };
    case 'Float':
      if (storedAs !== 'double precision')
        throw refusal(field, "say that it is stored as 'double precision', if it is");
      return { type: 'number', has: anything, isOrdered: true, span: FINITE_NUMBERS };
    case 'String':
      // The database would read ABC… as the uuid abc…, which the check tells apart.
      if (storedAs === 'uuid') return { type: 'string', has: (value) => UUID.test(String(value)), isOrdered: false };
      if (storedAs !== 'text')
        throw refusal(field, "say that it is stored as 'uuid', or as 'text' that heeds case, if it is");
      return { type: 'string', has: anything, isOrdered: false };
    default:
      throw refusal(field, 'it cannot be compared with such a value');
  }
}

/** Those of the values that the column can hold. Prisma would round or convert the others. */
function held(field: Field, domain: Domain, values: Scalar[]): Scalar[] {
  if (values.some((value) => typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
    throw refusal(field, 'JavaScript has rounded a number beyond 2^53');
  }
  if (
    domain.span &&
    values.some((value) => typeof value === 'number' && Number(value.toPrecision(FLOAT_DIGITS)) !== value)
  ) {
    throw refusal(field, `it would round a number of more than ${FLOAT_DIGITS} digits`);
  }
  return values.filter((value) => typeof value === domain.type && domain.has(value));
}

function uidsAsValues(field: Field, uids: string[]): Scalar[] {
  const { type, span } = domainOf(field);
  if (type === 'string') return uids;
  if (type === 'boolean' || span) throw refusal(field, 'uids are strings or integers');
  return uids.filter((uid) => /^(0|-?[1-9]\d*)$/.test(uid)).map(Number);
}

function againstValues(field: Field, operator: Ordering | 'in' | 'not_in', values: Scalar[]): Where {
  const { name, ref } = field;
  const domain = domainOf(field);
  if (typeof values[0] !== domain.type) return never(name, ref);
  const kept = held(field, domain, values);
  if (domain.type === 'boolean') return againstBooleans(field, operator, kept);
  if (operator === 'eq' || operator === 'in') return { [name]: { in: kept } };
  if (operator === 'neq' || operator === 'not_in') {
    // An empty notIn would select NULL too. Every other value equals itself.
    return { [name]: { ...domain.span, ...(kept.length === 0 && { equals: ref }), notIn: kept } };
  }
  if (!domain.isOrdered) throw refusal(field, 'only numbers and times are ordered as the check orders them');
  const round = operator === 'gt' || operator === 'lte' ? Math.floor : Math.ceil;
  return { [name]: { ...domain.span, [operator]: kept[0] ?? round(Number(values[0])) } };
}

function againstBooleans({ name, ref }: Field, operator: Ordering | 'in' | 'not_in', values: Scalar[]): Where {
  const passes = (flag: boolean) => {
    const [isAmong, difference] = [values.includes(flag), Number(flag) - Number(values[0])];
    const ordered = { gt: difference > 0, gte: difference >= 0, lt: difference < 0, lte: difference <= 0 };
    return { eq: isAmong, in: isAmong, neq: !isAmong, not_in: !isAmong, ...ordered }[operator];
  };
  const passing = [false, true].filter(passes);
  return passing.length > 0 ? { OR: passing.map((flag) => ({ [name]: flag })) } : never(name, ref);
}

function againstTime(field: Field, operator: Ordering, time: string): Where {
  if (field.ref.typeName !== 'DateTime') throw refusal(field, 'only a DateTime can be compared with a time');
  if (field.storedAs !== 'timestamp(3)') throw refusal(field, "say that it is stored as 'timestamp(3)', if it is");
  const [, seconds = '', milliseconds = '', beyond = ''] = TIME.exec(time) ?? [];
  const floor = new Date(`${seconds}.${milliseconds.padEnd(3, '0')}Z`);
  if (!seconds || Number.isNaN(floor.getTime())) throw mangled(`"${time}" is no time`);

  // The column holds whole milliseconds, and the time may lie between two.
  const comparisons = /[1-9]/.test(beyond)
    ? { eq: { in: [] }, neq: {}, gt: { gt: floor }, gte: { gt: floor }, lt: { lte: floor }, lte: { lte: floor } }
    : {
        eq: { equals: floor },
        neq: { not: floor },
        gt: { gt: floor },
        gte: { gte: floor },
        lt: { lt: floor },
        lte: { lte: floor },
      };
  return { [field.name]: { ...FINITE_TIMES, ...comparisons[operator] } };
}
