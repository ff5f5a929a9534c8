// The methods against a real server.
import assert from 'node:assert/strict';
import { test } from 'node:test';

import { DeniedError, Rolecall, RolecallError } from 'rolecall';

import { realServer } from './support/server.js';

const { url, admin, service, people, newApp } = await realServer();
const read = { userId: people.uma, entity: 'invoice', action: 'read' };
const allowingIf = (...conditions) => ({
  roles: [],
  policies: [{ entity: 'invoice', action: 'read', roles: ['user'], conditions }],
});

test('the questions agree, and a denial has its reason', async () => {
  const app = await newApp();
  await app.members.update(people.uma, { attributes: { costCentre: 7, record: ['x'] } });
  await app.policySet.replace(allowingIf({ field: 'costCentre', operator: 'eq', value: { user: 'costCentre' } }));
  const [own, other] = [{ costCentre: 7 }, { cost_centre: 7 }];

  await app.require({ ...read, record: own });
  await assert.rejects(app.require({ ...read, record: other }), (error) => {
    return error instanceof DeniedError && error.reason.kind === 'condition_failed' && Boolean(error.requestId);
  });
  assert.equal(await app.can({ userId: people.uma, capability: 'manage_app' }), false);
  assert.deepEqual(await app.actions({ userId: people.uma, entity: 'invoice', record: own }), ['read']);
  const who = async (record) =>
    (await app.who({ entity: 'invoice', action: 'read', record }).all()).map(({ user_id }) => user_id);
  assert.deepEqual([await who(own), await who(other)], [[people.olivia, people.uma], [people.olivia]]);

  const checks = Array.from({ length: 1_003 }, (_, index) => ({ ...read, record: index % 3 ? other : own }));
  assert.deepEqual(
    (await app.checkBatch(checks)).map(({ allowed }) => allowed),
    checks.map(({ record }) => record === own),
  );
  assert.deepEqual(await app.checkBatch([]), []);
});

test('a batch beyond 1 MiB keeps its order, and only a check that is too large by itself is refused', async () => {
  const app = await newApp();
  await app.policySet.replace(allowingIf({ field: 'rest', operator: 'eq', value: 0 }));
  // Three bytes to a character, so counting characters would send them all at once.
  const text = '€'.repeat(3_000);
  const checks = Array.from({ length: 300 }, (_, index) => ({ ...read, record: { rest: index % 7, text } }));
  assert.deepEqual(
    (await app.checkBatch(checks)).map(({ allowed }) => allowed),
    checks.map(({ record }) => record.rest === 0),
  );
  await assert.rejects(app.checkBatch([{ ...read, record: { text: 'x'.repeat(2 ** 20) } }]), { code: 'too_large' });
});

test('a record is a row as it comes', async () => {
  const app = await newApp();
  await app.resources.put('invoice', '1', { attributes: { field: 5 } });
  const passing = async (operator, value, fields) => {
    await app.policySet.replace(allowingIf({ field: 'field', operator, value }));
    return (await app.checkBatch(fields.map((field) => ({ ...read, uid: '1', record: { field } })))).map(
      ({ allowed }) => allowed,
    );
  };
  const incomparable = [NaN, Infinity, new Date(NaN), Buffer.from('a'), new ArrayBuffer(1)];
  const [all, none] = [true, false].map((allowed) => incomparable.map(() => allowed));

  assert.deepEqual(await passing('not_null', undefined, [...incomparable, undefined]), [...all, false]);
  assert.deepEqual(await passing('neq', 'x', [...incomparable, 'y']), [...none, true]);
  assert.deepEqual(await passing('neq', 1, [...incomparable, 2]), [...none, true]);
  assert.deepEqual(await passing('eq', 2n ** 60n, [2n ** 60n, 2 ** 60, 2n ** 60n + 1n]), [true, true, false]);
  assert.deepEqual(await passing('lt', { now: '-1h' }, [new Date(0), new Date()]), [true, false]);
});

test('a refusal has its status, code, request id and faults', async () => {
  const error = await service.apps.create({ name: '', ownerId: people.olivia }).catch((error) => error);
  assert.ok(error instanceof RolecallError && error.requestId);
  assert.deepEqual([error.status, error.code, Object.keys(error.fields)], [400, 'validation_error', ['name']]);
  await assert.rejects(new Rolecall({ url: `${url}/`, token: 'wrong' }).apps.list().all(), {
    status: 401,
    code: 'unauthorized',
  });
});

test('lists give every item once', async () => {
  const app = await newApp();
  const uids = Array.from({ length: 201 }, (_, index) => `doc-${index}`);
  await app.resources.putBatch(uids.map((uid) => ({ type: 'document', uid, ownerId: people.uma })));
  await app.resources.put('folder', 'other');
  const documents = app.resources.list({ type: 'document', userId: people.uma });
  assert.deepEqual((await documents.all()).map(({ uid }) => uid).sort(), uids.sort());
  const { data, pagination } = await documents.page(3, 100);
  assert.deepEqual([data.length, pagination.total], [1, 201]);
});

test('any uid survives a path', async () => {
  const app = await newApp();
  for (const uid of ['a/b', '../x', '%2e%2e', 'a?b#c', 'a b+c', '{uid}', '$&', 'é😀', '...', 'a\\b']) {
    assert.equal((await app.resources.put('file', uid)).uid, uid);
    await app.shares.put('file', uid, 'uma@example.com', { level: 'ro', expiresAt: new Date(Date.now() + 3_600_000) });
    assert.equal((await app.resources.get('file', uid, { userId: people.uma })).level, 'ro');
    assert.equal((await app.shares.list('file', uid).all()).length, 1);
    await app.shares.delete('file', uid, people.uma);
    assert.equal(await app.can({ ...read, entity: 'file', uid }), false);
    await app.resources.delete('file', uid);
  }
  assert.deepEqual(await app.resources.list().all(), []);
});

test('an integer is a uid in a path, a body and a parent', async () => {
  const app = await newApp();
  await app.resources.put('folder', 7);
  await app.shares.put('folder', 7n, people.uma, { level: 'ro' });
  const parent = { type: 'folder', uid: 7 };
  assert.equal((await app.resources.put('invoice', 0, { parent })).parent.uid, '7');
  assert.equal((await app.resources.putBatch([{ type: 'invoice', uid: 2n ** 60n, parent }]))[0].uid, `${2n ** 60n}`);
  assert.equal(await app.can({ ...read, uid: 0 }), true);
  const decisions = await app.checkBatch([{ ...read, parent }, { ...read, uid: 1 }]);
  assert.deepEqual(decisions.map(({ allowed }) => allowed), [true, false]);
});

test('an instance is a record by its own fields, or by its toJSON', async () => {
  const app = await newApp();
  await app.policySet.replace(allowingIf({ field: 'deletedAt', operator: 'is_null' }));
  class Entity {
    deletedAt = new Date();
  }
  class Model {
    get deletedAt() {
      return new Date();
    }
    toJSON() {
      return { deletedAt: this.deletedAt };
    }
  }
  for (const record of [new Entity(), new Model()]) assert.equal(await app.can({ ...read, record }), false);
});

test('members, groups and invites', async () => {
  const app = await newApp();
  assert.equal((await app.members.get(people.uma)).email, 'uma@example.com');
  const group = await app.groups.create({ name: 'Audit' });
  await app.groups.update(group.id, { name: 'Review' });
  assert.equal((await app.groups.get(group.id)).name, 'Review');
  const inGroup = async () => (await app.members.list({ group: group.id }).all()).map(({ user_id }) => user_id);
  await app.groups.addMember(group.id, people.uma);
  assert.deepEqual(await inGroup(), [people.uma]);
  await app.groups.removeMember(group.id, people.uma);
  assert.deepEqual(await inGroup(), []);
  await app.groups.delete(group.id);
  assert.deepEqual(await app.groups.list().all(), []);

  const invite = await app.invites.create({ email: 'new@example.com', role: 'viewer', expiresInHours: 1 });
  await app.invites.revoke((await app.invites.resend(invite.id)).id);
  assert.deepEqual(await app.invites.list({ status: 'pending' }).all(), []);

  await app.members.remove(people.uma);
  assert.equal((await app.check(read)).reason.kind, 'not_member');
});

test('apps and users', async () => {
  const { id } = await newApp();
  await admin.apps.update(id, { attributes: { planName: 'pro' } });
  assert.deepEqual((await admin.apps.get(id)).attributes, { planName: 'pro' });
  await admin.apps.transfer(id, { userId: people.uma });
  assert.equal(await admin.app(id).can({ userId: people.uma, capability: 'delete_app' }), true);

  const user = await admin.users.create({
    email: 'nia@example.com',
    name: 'N',
    memberships: [{ appId: id, role: 'viewer' }],
  });
  await admin.users.update(user.id, { name: 'Nia' });
  const { name, memberships } = await admin.users.get(user.id);
  assert.deepEqual([name, memberships.length], ['Nia', 1]);
  assert.equal((await admin.users.disable(user.id)).status, 'disabled');
  assert.notEqual((await admin.users.enable(user.id)).status, 'disabled');
  await admin.users.delete(user.id);
  await assert.rejects(admin.users.get(user.id), { status: 404 });

  assert.ok((await admin.apps.archive(id)).archived_at);
  assert.ok(!(await admin.apps.restore(id)).archived_at);
  await admin.apps.archive(id);
  await admin.apps.delete(id);
  await assert.rejects(admin.apps.get(id), { status: 404 });
});

test('a policy set goes back as it came, and a dry run changes nothing', async () => {
  const app = await newApp();
  const example = {
    name: 'Own',
    entity: 'invoice',
    action: 'read',
    allowed: true,
    user: { role: 'user', custom_roles: [] },
    record: { isOpen: true },
  };
  const set = { ...allowingIf({ field: 'isOpen', operator: 'eq', value: true }), tests: [example] };
  for (const { policySet } of [app, service]) {
    const before = await policySet.get();
    assert.equal((await policySet.dryRun(set)).dry_run.passed, true);
    assert.deepEqual(await policySet.get(), before);
    await policySet.replace(set);
    const stored = await policySet.get();
    assert.deepEqual(stored.tests[0].record, example.record);
    await policySet.replace(stored);
    assert.deepEqual(await policySet.get(), stored);
    await policySet.replace({ roles: [], policies: [], tests: [] });
  }
});

test('request reaches other routes, CSV too', async () => {
  const path = { app: (await newApp()).id };
  await admin.request('post', '/api/apps/{app}/invites/import', {
    path,
    query: { role: 'viewer' },
    body: 'email\nnew@example.com\n',
  });
  assert.equal((await admin.request('get', '/api/apps/{app}/invites', { path })).data[0].email, 'new@example.com');
  assert.match(await admin.request('get', '/api/apps/{app}/members.csv', { path }), /uma@example\.com/);
});

test('events tell of a change', async () => {
  const app = await newApp();
  // Nothing says when the stream is open, so the change is made until it is heard.
  let round = 0;
  let changing;
  const timer = setInterval(() => (changing = app.members.update(people.uma, { attributes: { round: round++ } })), 100);
  try {
    for await (const event of admin.app(app.id).events({ signal: AbortSignal.timeout(10_000) })) {
      if (event.topic === 'members') return assert.equal(event.app_id, app.id);
    }
    assert.fail('The stream ended');
  } finally {
    clearInterval(timer);
    await changing;
  }
});
