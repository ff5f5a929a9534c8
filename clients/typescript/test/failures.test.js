// A server that is wrong, slow or gone.
import assert from 'node:assert/strict';
import { getEventListeners, once } from 'node:events';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';

import { Rolecall } from 'rolecall';

import { json, mock, TOKEN } from './support/mock.js';

const question = { userId: 'uma', entity: 'invoice', action: 'read' };
const reason = { kind: 'policy', message: 'A policy allows it.' };
const yes = { allowed: true, reason };
const constant = (text) => ({ postgres: { text, params: [] }, sqlite: { text, params: [] } });
const everyQuestion = (app) => [
  () => app.check(question),
  () => app.can(question),
  () => app.require(question),
  () => app.checkBatch([question]),
  () => app.filter(question),
  () => app.actions(question),
  () => app.who(question).all(),
];
const whole = (value) => inspect(value, { depth: null, showHidden: true });

test('a well-formed yes allows', async (t) => {
  const { app } = await mock(t, json({ data: yes }));
  assert.equal(await app.can(question), true);
});

const WRONG = {
  'an empty 200': [(response) => response.end(), 'bad_reply'],
  'a 204': [(response) => response.writeHead(204).end(), 'bad_reply'],
  'a page': [(response) => response.end('<html>Sign in</html>'), 'bad_reply'],
  null: [json(null), 'bad_reply'],
  'a yes outside data': [json(yes), 'bad_reply'],
  'a yes without a reason': [json({ data: { allowed: true } }), 'bad_reply'],
  '"true"': [json({ data: { allowed: 'true', reason } }), 'bad_reply'],
  1: [json({ data: { allowed: 1, reason } }), 'bad_reply'],
  'a list with "true"': [json({ data: [{ allowed: 'true', reason }] }), 'bad_reply'],
  'a yes with the status 500': [json({ data: yes }, 500), 'bad_reply'],
  'an error': [json({ error: { code: 'unavailable', message: 'Later' } }, 503), 'unavailable'],
  'a closed connection': [(response) => response.destroy(), 'network'],
  'a body that is cut short': [
    (response) =>
      response.writeHead(200, { 'content-length': 999 }).write(JSON.stringify({ data: yes }), () => response.destroy()),
    'network',
  ],
  'an error that quotes the request': [
    (response, { headers }) =>
      json({ error: { code: 'forbidden', message: headers.authorization, details: headers } }, 403)(response),
    'forbidden',
  ],
};
for (const [name, [respond, code]] of Object.entries(WRONG)) {
  test(`every question rejects on ${name}`, async (t) => {
    const { app } = await mock(t, respond);
    for (const ask of everyQuestion(app)) {
      await assert.rejects(ask, { name: 'RolecallError', code });
      assert.ok(!whole(await ask().catch((error) => error)).includes(TOKEN));
    }
  });
}

test('a redirect is not followed', async (t) => {
  const target = await mock(t, json({ data: yes }));
  for (const status of [301, 302, 303, 307, 308]) {
    const { app } = await mock(t, (response) => response.writeHead(status, { location: target.url }).end());
    await assert.rejects(app.can(question), { code: 'bad_reply', status });
  }
  assert.deepEqual(target.requests, []);
});

test('a batch of the wrong length is an error', async (t) => {
  for (const data of [[], [yes], [yes, yes, yes]]) {
    const { app } = await mock(t, json({ data }));
    await assert.rejects(app.checkBatch([question, question]), { code: 'bad_reply' });
  }
});

test('a filter whose parts disagree is an error', async (t) => {
  const all = constant('1 = 1');
  for (const data of [
    { kind: 'all' },
    { kind: 'none', sql: all },
    { kind: 'where', sql: all },
    { kind: 'any', sql: all },
  ]) {
    const { app } = await mock(t, json({ data }));
    await assert.rejects(app.filter(question), { code: 'bad_reply' });
  }
});

test('a server that is gone is an error', async (t) => {
  const { app, close } = await mock(t, json({ data: yes }));
  close();
  await assert.rejects(app.can(question), { code: 'network', message: /ECONNREFUSED/ });
});

test('the time-out covers the token, the headers and the body', async (t) => {
  const trickle = (response) => {
    const timer = setInterval(() => response.write(' '), 10);
    response.on('close', () => clearInterval(timer));
  };
  const options = { timeoutMs: 100 };
  const slow = [
    await mock(t, () => {}, options),
    await mock(t, trickle, options),
    await mock(t, json({ data: yes }), { ...options, token: () => new Promise(() => {}) }),
  ];
  for (const { app } of slow) {
    const began = performance.now();
    await assert.rejects(app.can(question), { code: 'timeout' });
    assert.ok(performance.now() - began < 5_000);
  }
  await assert.rejects(slow[0].app.can(question, { timeoutMs: 20 }), { message: /20 ms/ });
  for (const timeoutMs of [0, NaN, Infinity]) await assert.rejects(slow[0].app.can(question, { timeoutMs }), TypeError);
});

test('a signal ends the request, and is let go afterwards', async (t) => {
  const controller = new AbortController();
  const { signal } = controller;
  const answering = await mock(t, json({ data: yes }));
  await answering.app.can(question, { signal });
  assert.deepEqual(getEventListeners(signal, 'abort'), []);

  const why = new Error('The user left');
  let closed;
  const { app, requests } = await mock(t, (response) => {
    closed = once(response, 'close');
    controller.abort(why);
  });
  await assert.rejects(app.can(question, { signal }), why);
  await closed;
  await assert.rejects(app.can(question, { signal }), why);
  assert.equal(requests.length, 1);
});

test('the token is asked for each time, and never shown', async (t) => {
  let count = 0;
  const { app, url, requests } = await mock(t, json({ data: yes }), { token: async () => `token-${++count}` });
  await app.can(question);
  await app.can(question);
  assert.deepEqual(
    requests.map(({ headers }) => headers.authorization),
    ['Bearer token-1', 'Bearer token-2'],
  );

  assert.ok(!whole(new Rolecall({ url, token: TOKEN }).app('acme')).includes(TOKEN));
  for (const token of [`${TOKEN}\nx`, '', () => undefined]) {
    const asking = new Rolecall({ url, token }).app('acme').can(question);
    await assert.rejects(asking, (error) => error instanceof TypeError && !whole(error).includes(TOKEN));
  }
});

test('what would change the question or the route is refused before it is sent', async (t) => {
  const { app, rolecall, url, requests } = await mock(t, json({ data: yes }));
  for (const lost of [undefined, null]) {
    const about = { ...question, userId: lost };
    for (const method of ['can', 'filter', 'actions']) await assert.rejects(app[method](about), TypeError);
    await assert.rejects(app.checkBatch([question, about]), TypeError);
    await assert.rejects(app.resources.list({ userId: lost }).all(), TypeError);
    await assert.rejects(app.can({ capability: 'edit_own_changeset', ownerId: lost }), TypeError);
    await assert.rejects(app.resources.put('folder', 'a', { ownerId: lost }), TypeError);
    await assert.rejects(app.resources.putBatch([{ type: 'folder', uid: 'a', ownerId: lost }]), TypeError);
    await assert.rejects(rolecall.apps.create({ name: 'Acme', ownerId: lost }), TypeError);
    for (const row of [{ record: lost }, { uid: lost }].map((part) => ({ ...question, ...part }))) {
      for (const method of ['check', 'can', 'require', 'actions']) await assert.rejects(app[method](row), TypeError);
      await assert.rejects(app.checkBatch([question, row]), TypeError);
      await assert.rejects(app.who(row).all(), TypeError);
    }
  }
  for (const uid of [1.5, 2 ** 53]) await assert.rejects(app.resources.delete('folder', uid), TypeError);
  class Model {
    id = 1;
    get deletedAt() {
      return new Date();
    }
  }
  for (const record of [Promise.resolve({}), [{}], new Map(), new Model(), Object.create({ deletedAt: 1 })])
    await assert.rejects(app.can({ ...question, record }), TypeError);
  await assert.rejects(app.members.update('uma', { expiresAt: new Date(NaN) }), TypeError);
  for (const part of ['', '.', '..']) {
    const refusal = { name: 'RolecallError', code: 'validation_error', status: 400 };
    const fields = { uid: 'uid cannot be "", "." or ".."' };
    await assert.rejects(app.resources.delete('folder', part), { ...refusal, fields });
    await assert.rejects(rolecall.app(part).can(question), refusal);
  }
  for (const part of [undefined, null, 1]) {
    await assert.rejects(app.members.remove(part), TypeError);
    await assert.rejects(rolecall.app(part).can(question), TypeError);
  }
  assert.throws(() => new Rolecall({ url: url.replace('//', '//user:password@') }), TypeError);
  assert.deepEqual(requests, []);
});

test('actions and who pass a parent on, and the uids in a record stay as they are', async (t) => {
  const { app, requests } = await mock(t, json({ data: [], pagination: { page: 1, limit: 1, total: 0 } }));
  const about = { entity: 'invoice', parent: { type: 'folder', uid: 7 }, record: { uid: 7 } };
  await app.actions(about);
  await app.who(about).all();
  const sent = { ...about, parent: { type: 'folder', uid: '7' } };
  assert.deepEqual(requests.map(({ body }) => JSON.parse(body)), [sent, sent]);
});

test('a list fetches pages as they are needed, and does not end early on a failure', async (t) => {
  const { app, requests } = await mock(t, (response, { url }) => {
    const page = Number(/page=(\d+)/.exec(url)[1]);
    json({ data: [page], pagination: { page: Math.min(page, 2), limit: 1, total: 3 } })(response);
  });
  const pages = app.members.list()[Symbol.asyncIterator]();
  assert.deepEqual([(await pages.next()).value, requests.length], [1, 1]);
  assert.deepEqual([(await pages.next()).value, requests.length], [2, 2]);
  await assert.rejects(pages.next(), { code: 'bad_reply' });
});

test('events may be cut anywhere, and outlast the time-out', async (t) => {
  const respond = async (response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.write(': alive\n\ndata: {"topic": "mem');
    await sleep(1_200);
    response.end('bers", "app_id": "acme"}\r\n\r\ndata: {"topic"');
  };
  const { app } = await mock(t, respond, { timeoutMs: 1_000 });
  const events = [];
  for await (const event of app.events()) events.push(event);
  assert.deepEqual(events, [{ topic: 'members', app_id: 'acme' }]);
});
