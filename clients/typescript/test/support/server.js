import { after } from 'node:test';

import { Rolecall } from 'rolecall';

import { startDemo } from '../../scripts/demo-server.js';

/** A real server for one file's tests, with a superadmin's client and a service key's. */
export async function realServer() {
  const { url, superadmin, stop } = await startDemo();
  after(stop);
  const { token } = (await new Rolecall({ url }).request('post', '/api/auth/login', { body: superadmin })).data;
  const admin = new Rolecall({ url, token });
  const key = (await admin.request('post', '/api/keys', { body: { name: 'Tests' } })).data.token;
  const service = new Rolecall({ url, token: key });
  const people = Object.fromEntries(
    (await service.users.list().all()).map(({ email, id }) => [email.split('@')[0], id]),
  );

  /** Olivia owns it, and Uma is a user in it. */
  async function newApp() {
    const app = service.app((await service.apps.create({ name: 'Acme', ownerId: people.olivia })).id);
    await app.members.add({ userId: people.uma, role: 'user' });
    return app;
  }
  return { url, key, admin, service, people, newApp };
}
