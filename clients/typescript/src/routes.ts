import { isObject } from './json.js';
import { Listing } from './listing.js';
import { refuseLostValues } from './lost-values.js';
import { withApiNames } from './names.js';
import { dataOf, type Reply } from './reply.js';
import type { Call, Transport } from './transport.js';
import type { CallOptions, DataOf, ItemOf, Method, PathOf } from './types.js';

type Parts = Omit<Call, keyof CallOptions>;

/** What the methods share: the API's names on the way out, and `data` on the way back. */
export class Routes {
  readonly #transport: Transport;
  readonly #path: Record<string, string>;

  /** `path` holds the parameters that every call has. */
  constructor(transport: Transport, path: Record<string, string> = {}) {
    this.#transport = transport;
    this.#path = path;
  }

  send<M extends Method>(method: M, route: PathOf<M>, parts: Parts, options?: CallOptions): Promise<Reply> {
    return this.#transport.send(method, route, this.#call(parts, options));
  }

  async data<M extends Method, P extends PathOf<M>>(method: M, route: P, parts: Parts, options?: CallOptions) {
    return dataOf(await this.send(method, route, parts, options)) as DataOf<M, P>;
  }

  /** For a reply that only says that it is done. */
  async done<M extends Method>(method: M, route: PathOf<M>, parts: Parts, options?: CallOptions): Promise<void> {
    dataOf(await this.send(method, route, parts, options));
  }

  list<P extends PathOf<'get'>>(route: P, parts: Parts & { query?: object }, options?: CallOptions) {
    return new Listing<ItemOf<'get', P>>((page, limit) =>
      this.send('get', route, { ...parts, query: { ...parts.query, page, limit } }, options),
    );
  }

  stream(route: PathOf<'get'>, options?: CallOptions): AsyncIterable<string> {
    return this.#transport.stream(route, this.#call({}, options));
  }

  #call({ path, query, body }: Parts, { signal, timeoutMs }: CallOptions = {}): Call {
    [query, body].filter(isObject).forEach(refuseLostValues);
    return {
      path: { ...this.#path, ...path },
      query: withApiNames(query),
      body: withApiNames(body),
      signal,
      timeoutMs,
    };
  }
}
