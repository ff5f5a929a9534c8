/** Not null, and it fails every comparison: how a filter treats NaN, infinities and blobs. */
const INCOMPARABLE = '{}';

type Part = 'request' | 'record' | 'attributes';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Like `JSON.stringify`, but integers stay exact, and nothing turns into null unasked. */
export function writeJson(value: unknown): string {
  return write(value, 'request');
}

function write(value: unknown, within: Part): string {
  const inRecord = within === 'record';
  if (value === undefined || value === null) return 'null';
  if (typeof value === 'bigint') return value.toString();
  if (typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
  if (typeof value === 'number' && Number.isFinite(value)) return writeNumber(value);
  if (Array.isArray(value)) return `[${Array.from(value, (item) => write(item, within)).join()}]`;
  if (!isObject(value) || hasNoJsonForm(value)) {
    if (inRecord) return INCOMPARABLE;
    throw new TypeError('Only a record can hold NaN, an infinity, an invalid date, bytes or a function');
  }
  if (hasToJson(value)) return write(value.toJSON(), within);

  // In a record undefined is null, since a missing field would be taken from the resource's attributes.
  const fields = Object.entries(value).filter(([, field]) => inRecord || field !== undefined);
  const written = fields.map(([name, field]) => {
    const part = within === 'request' && (name === 'record' || name === 'attributes') ? name : within;
    if (part === 'record' && !inRecord) refuseNonRow(field);
    return `${JSON.stringify(name)}:${write(field, part)}`;
  });
  return `{${written.join()}}`;
}

/** JavaScript prints 2 ** 60 with its last digits zeroed, and the server would take those at their word. */
function writeNumber(value: number): string {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 63 ? BigInt(value).toString() : String(value);
}

function hasNoJsonForm(value: object): boolean {
  return value instanceof Date
    ? Number.isNaN(value.getTime())
    : ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}

/** These would arrive as a record without fields, which passes every `is_null`. */
function refuseNonRow(record: unknown): void {
  if (typeof record !== 'object' || record === null) return;
  if (hasNoJsonForm(record) || Symbol.iterator in record || ('then' in record && typeof record.then === 'function')) {
    throw new TypeError('A record is one row as an object, not a promise, a list or a Map');
  }
  if (!hasToJson(record) && hasUnsentFields(record)) {
    throw new TypeError("A record's getters and inherited fields are not sent. Pass a plain object, or give it toJSON");
  }
}

function hasUnsentFields(record: object): boolean {
  const sent = new Set(Object.keys(record));
  for (let holder: unknown = record; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isField = 'get' in field || (field.enumerable && typeof field.value !== 'function');
      if (isField && name !== '__proto__' && !sent.has(name)) return true;
    }
  }
  return false;
}
