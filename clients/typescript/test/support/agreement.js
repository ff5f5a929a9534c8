// Compares what an adapter selects with what the server's check allows, row by row.
import assert from 'node:assert/strict';

import { UntranslatableError } from 'rolecall';

import { SEED, seeded } from './random.js';
import { FOLDERS, OPERANDS } from './samples.js';

const ORDERINGS = ['eq', 'neq', 'gt', 'gte', 'lt', 'lte'];
const RANDOM_SETS = 80;
const MOST_DRAWS = 5;
const ATTRIBUTES = {
  words: 'a',
  numbers: 1,
  booleans: true,
  wordsList: ['A', 'b'],
  numbersList: [],
  booleansList: [false],
};

const show = (value) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));

/** Each operator and kind of operand that a column must take. */
function required(field, { scalars = [], lists = [], ordered = true, nulls = true }) {
  const scalarOperators = (kind) =>
    kind === 'times' ? ORDERINGS : [...(ordered && kind !== 'booleans' ? ORDERINGS : ['eq', 'neq']), 'in', 'not_in'];
  return [
    ...scalars.flatMap((kind) => scalarOperators(kind).map((operator) => ({ field, operator, kind }))),
    ...lists.flatMap((kind) => ['contains', 'overlaps'].map((operator) => ({ field, operator, kind }))),
    ...(nulls ? ['is_null', 'not_null'].map((operator) => ({ field, operator })) : []),
  ];
}

function condition({ field, operator, kind }, random, mayUseAttribute = false) {
  if (!kind) return { field, operator };
  const isList = ['in', 'not_in', 'overlaps'].includes(operator);
  const attribute = isList ? `${kind}List` : kind;
  if (mayUseAttribute && attribute in ATTRIBUTES) return { field, operator, value: { user: attribute } };
  const draw = () => random.pick(OPERANDS[kind]);
  return { field, operator, value: isList ? random.times(1, random.oneIn(4) ? 12 : 3, draw) : draw() };
}

/** Shares folders and rows with Uma at each level, directly, by a group and by a parent. */
async function share(app, people, rows) {
  const group = await app.groups.create({ name: 'Team' });
  await app.groups.addMember(group.id, people.uma);
  await app.members.update(people.uma, { attributes: ATTRIBUTES });
  const folderShares = {
    plans: [{ user: people.uma, level: 'rw' }],
    "o'clock": [{ user: `group:${group.id}`, level: 'ro' }],
  };
  await app.resources.putBatch([
    ...FOLDERS.map((uid) => ({ type: 'folder', uid, shares: folderShares[uid] ?? [] })),
    ...rows.map(({ id, folderId }) => ({
      type: 'thing',
      uid: String(id),
      parent: folderId === null ? null : { type: 'folder', uid: folderId },
      shares: id % 7 === 0 ? [{ user: people.uma, level: id % 2 ? 'ro' : 'rw' }] : [],
    })),
    // A database would read these as the ids 2 and 3.
    ...['02', '3.0'].map((uid) => ({ type: 'thing', uid, shares: [{ user: people.uma, level: 'rw' }] })),
  ]);
}

/**
 * `select(filter)` gives the ids of the rows that the adapter selects, and `selectDenied` those under its negation.
 * `isRefusal(error)` knows the database's own refusal of a comparison.
 */
export async function assertAgreement(
  t,
  server,
  { columns, rows, declared, select, selectDenied, isRefusal = () => false },
) {
  const app = await server.newApp();
  await share(app, server.people, rows);
  const random = seeded(t.name);
  const tally = { cases: 0, mixed: 0, refused: 0, allowed: 0, denied: 0 };

  /** Gives whether some rows are allowed and some denied. */
  async function compare({ action, userId = server.people.uma, ...request }, rules) {
    const about = { userId, entity: 'thing', action };
    const filter = await app.filter({ ...about, ...request });
    const selected = await select(filter);
    const checks = rows.map((record) => ({ ...about, record, ...(request.uidColumn && { uid: record.id }) }));
    const decisions = await app.checkBatch(checks);
    const ids = (allowed) => rows.filter((_, index) => decisions[index].allowed === allowed).map(({ id }) => id);
    const context = `seed ${SEED}: ${show({ rules, request: { ...request, columns: Boolean(request.columns) } })}`;
    const differing = rows.filter(({ id }, index) => selected.includes(id) !== decisions[index].allowed);
    assert.equal(differing.length, 0, `${context} differs on ${show(differing[0])}`);
    if (selectDenied) assert.deepEqual(await selectDenied(filter), ids(false), `negated, ${context}`);

    const isMixed = ids(true).length > 0 && ids(false).length > 0;
    tally.cases++;
    tally.mixed += isMixed;
    tally.allowed += ids(true).length;
    tally.denied += ids(false).length;
    return isMixed;
  }

  const maybeDeclared = () => (random.oneIn(2) ? declared : undefined);
  const policy = (action, conditions) => ({ entity: 'thing', action, roles: ['user'], conditions });
  async function eachAlone(shapes, visit) {
    const conditions = shapes.map((shape) => condition(shape, random));
    await app.policySet.replace({ roles: [], policies: conditions.map((one, index) => policy(`a${index}`, [one])) });
    for (const [index, one] of conditions.entries()) {
      await visit(shapes[index], () => compare({ action: `a${index}`, columns: maybeDeclared() }, one));
    }
  }
  const shapes = Object.entries(columns).flatMap(([field, column]) => required(field, column));

  await t.test('each operator on each column', async () => {
    const telling = new Set();
    const pending = new Set(shapes);
    // A value that allows every row or none shows little, so another is drawn.
    for (let draw = 0; draw < MOST_DRAWS; draw++) {
      await eachAlone([...pending], async (shape, run) => {
        if (!(await run())) return;
        pending.delete(shape);
        telling.add(shape.field).add(shape.operator);
      });
    }
    const idle = shapes.flatMap(({ field, operator }) => [field, operator]).filter((name) => !telling.has(name));
    assert.deepEqual(idle, [], 'never told one row from another');
  });

  await t.test('any other operand agrees or is refused', async () => {
    const others = Object.keys(columns).flatMap((field) => [
      ...['words', 'numbers', 'huge', 'long', 'booleans', 'times'].map((kind) => ({
        field,
        kind,
        operator: random.pick(kind === 'booleans' ? ['eq', 'neq'] : ORDERINGS),
      })),
      { field, kind: 'words', operator: 'overlaps' },
      { field, operator: 'is_null' },
    ]);
    const isKnown = (other) =>
      shapes.some(
        ({ field, kind, operator }) =>
          show([field, kind, operator]) === show([other.field, other.kind, other.operator]),
      );
    await eachAlone(
      others.filter((other) => !isKnown(other)),
      (_, run) =>
        run().catch((error) => {
          if (!(error instanceof UntranslatableError) && !isRefusal(error)) throw error;
          tally.refused++;
        }),
    );
  });

  await t.test('random policies, requirements and shares', async () => {
    const conditions = (least, most) =>
      random.times(least, most, () => condition(random.pick(shapes), random, random.oneIn(4)));
    let mixed = 0;
    for (let round = 0; round < RANDOM_SETS; round++) {
      const action = random.pick(['read', 'update']);
      const rules = {
        roles: [],
        policies: random.times(0, 4, () => policy(action, conditions(random.oneIn(20) ? 0 : 1, 2))),
        requirements: random.oneIn(3) ? [{ entity: '*', action: '*', conditions: conditions(1, 1) }] : [],
      };
      await app.policySet.replace(rules);
      const shares = random.pick([{}, { uidColumn: 'id' }, { uidColumn: 'id', parentColumns: { folder: 'folderId' } }]);
      const userId = random.oneIn(10) ? server.people.olivia : server.people.uma;
      mixed += await compare({ action, userId, columns: maybeDeclared(), ...shares }, rules);
    }
    assert.ok(mixed >= RANDOM_SETS / 2, `only ${mixed} sets allow some rows and deny others`);
  });
  t.diagnostic(`${rows.length} rows: ${show(tally)}`);
}
