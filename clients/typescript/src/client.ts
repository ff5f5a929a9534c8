import { AppClient } from './app.js';
import { apps, policySet, users } from './collections.js';
import { Routes } from './routes.js';
import { type RolecallOptions, Transport } from './transport.js';
import type { Method, PathOf, ReplyOf, RequestOf } from './types.js';

type OptionalIfEmpty<T> = Partial<T> extends T ? [request?: T] : [request: T];

/** One installation of Rolecall. It holds no state but its options. */
export class Rolecall {
  readonly apps: ReturnType<typeof apps>;
  readonly users: ReturnType<typeof users>;
  /** The rules that all apps share. */
  readonly policySet: ReturnType<typeof policySet>;
  readonly #transport: Transport;

  constructor(options: RolecallOptions) {
    this.#transport = new Transport(options);
    const routes = new Routes(this.#transport);
    this.apps = apps(routes);
    this.users = users(routes);
    this.policySet = policySet(routes, '/api/policy-set');
  }

  /** `id` is an app's, or `personal` for the caller's own space. It sends nothing. */
  app(id: string): AppClient {
    return new AppClient(this.#transport, id);
  }

  /** Any route, as the OpenAPI document has it: nothing is renamed, and the reply comes whole. */
  async request<M extends Method, P extends PathOf<M>>(
    method: M,
    route: P,
    ...[request]: OptionalIfEmpty<RequestOf<M, P>>
  ): Promise<ReplyOf<M, P>> {
    const reply = await this.#transport.send(method, route, request ?? {});
    return reply.body as ReplyOf<M, P>;
  }
}
