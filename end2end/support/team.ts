import { expect } from '@playwright/test';

import { type Server, find, firstRunLink } from './server';

export const PASSWORD = 'amber lantern on the quay';

export interface Credentials {
  email: string;
  password: string;
}

export interface Person extends Credentials {
  id: string;
  name: string;
  token: string;
}

interface SignIn {
  token: string;
  user: { id: string; email: string; name: string };
}

export function request(server: Server, method: string, path: string, body?: object, token?: string): Promise<Response> {
  const headers = {
    'content-type': 'application/json',
    'accept-language': server.language ?? '*',
    ...(token && { authorization: `Bearer ${token}` }),
  };
  return fetch(server.direct + path, { method, headers, body: JSON.stringify(body) });
}

export async function call<T>(...args: Parameters<typeof request>): Promise<T> {
  const reply = await request(...args);
  const text = await reply.text();
  expect(reply.ok, `${args[1]} ${args[2]}: ${text}`).toBe(true);
  return (JSON.parse(text) as { data: T }).data;
}

async function finishSetup(server: Server, link: string, who = {}): Promise<Person> {
  const body = { token: find(link, /token=(.+)/), password: PASSWORD, ...who };
  const { user, token } = await call<SignIn>(server, 'POST', '/api/auth/setup', body);
  return { ...user, token, password: PASSWORD };
}

/** An installation with a superadmin who owns one app, filled and changed through the API. */
export class Team {
  private constructor(
    private readonly server: Server,
    readonly root: Person,
    readonly appId: string,
  ) {}

  static async found(server: Server, founder = { email: 'sam@example.com', name: 'Sam Rivera' }, name = 'Billing'): Promise<Team> {
    const root = await finishSetup(server, firstRunLink(server), founder);
    const app = await call<{ id: string }>(server, 'POST', '/api/apps', { name }, root.token);
    return new Team(server, root, app.id);
  }

  /** The path of the app's pages. */
  get app(): string {
    return `/apps/${this.appId}`;
  }

  /** As the superadmin. */
  api<T>(method: string, path: string, body?: object): Promise<T> {
    return call(this.server, method, `/api${path}`, body, this.root.token);
  }

  async add(name: string, role: string, email = `${name.split(' ')[0].toLowerCase()}@example.com`): Promise<Person> {
    const { setup_url } = await this.api<{ setup_url: string }>('POST', '/users', { email, name });
    const person = await finishSetup(this.server, setup_url);
    await this.api('POST', `${this.app}/members`, { user_id: person.id, role });
    return person;
  }

  async setRole(person: Person, role: string): Promise<void> {
    await this.api('PATCH', `${this.app}/members/${person.id}`, { role });
  }
}
