import { addressOf, baseOf } from './address.js';
import { Deadline } from './deadline.js';
import { RolecallError } from './errors.js';
import { isObject, parseJson, writeJson } from './json.js';
import { badReply, headOf, refusalOf, type Reply } from './reply.js';
import type { CallOptions, Method } from './types.js';

const DEFAULT_TIMEOUT_MS = 10_000;

export interface RolecallOptions {
  /** Where the server is, without `/api`. */
  url: string | URL;
  /** A key or a token. A function is called for each request. */
  token?: string | (() => string | Promise<string>) | undefined;
  /** For each request, from asking for the token to the reply's last byte. 10,000 by default. */
  timeoutMs?: number | undefined;
  fetch?: typeof fetch | undefined;
}

export interface Call extends CallOptions {
  path?: Record<string, unknown> | undefined;
  query?: unknown;
  body?: unknown;
}

/** Speaks HTTP. Its fields are private, so that logging a client does not print the token. */
export class Transport {
  readonly #base: string;
  readonly #token: RolecallOptions['token'];
  readonly #timeoutMs: number;
  readonly #fetch: typeof fetch;

  constructor(options: RolecallOptions) {
    this.#base = baseOf(options.url);
    this.#token = options.token;
    this.#timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    // A browser's fetch refuses to be called as a method.
    this.#fetch = (address, init) => (options.fetch ?? fetch)(address, init);
  }

  async send(method: Method, route: string, call: Call): Promise<Reply> {
    const deadline = new Deadline(call.timeoutMs ?? this.#timeoutMs, call.signal);
    try {
      const response = await this.#open(method, route, call, deadline);
      const text = await overNetwork(deadline, () => response.text());
      const body = route.endsWith('.csv') && hasType(response, 'text/csv') ? text : parseJson(text);
      if (body === undefined) throw badReply(headOf(response), 'JSON');
      return { ...headOf(response), body };
    } finally {
      deadline.close();
    }
  }

  /** The text of an event stream, as it comes. The time-out covers only its opening. */
  async *stream(route: string, call: Call): AsyncGenerator<string, void> {
    const deadline = new Deadline(call.timeoutMs ?? this.#timeoutMs, call.signal);
    try {
      const response = await this.#open('get', route, call, deadline);
      if (!response.body || !hasType(response, 'text/event-stream'))
        throw badReply(headOf(response), 'an event stream');
      deadline.lift();
      const reader = response.body.getReader();
      const decoder = new TextDecoder();
      for (;;) {
        const { done, value } = await overNetwork(deadline, () => reader.read());
        if (done) return;
        yield decoder.decode(value, { stream: true });
      }
    } finally {
      deadline.close();
    }
  }

  async #open(method: Method, route: string, call: Call, deadline: Deadline): Promise<Response> {
    const address = this.#base + addressOf(route, call.path, call.query);
    const headers: Record<string, string> = {};
    let body: string | undefined;
    if (call.body !== undefined) {
      headers['content-type'] = typeof call.body === 'string' ? 'text/csv' : 'application/json';
      body = typeof call.body === 'string' ? call.body : writeJson(call.body);
    }
    const token = await deadline.race(this.#currentToken());
    if (token) headers.authorization = `Bearer ${token}`;

    const init = { method: method.toUpperCase(), headers, body, signal: deadline.signal };
    const response = await overNetwork(deadline, () =>
      this.#fetch(address, { ...init, redirect: 'manual', credentials: 'omit' }),
    );
    if (response.redirected) throw badReply(headOf(response), 'an answer and no redirect');
    if (response.ok) return response;
    // A proxy's error may quote the request's headers.
    const text = await overNetwork(deadline, () => response.text());
    throw refusalOf(headOf(response), token ? text.replaceAll(token, '[token]') : text);
  }

  async #currentToken(): Promise<string | undefined> {
    if (this.#token === undefined) return undefined;
    const token: unknown = typeof this.#token === 'function' ? await this.#token() : this.#token;
    // Left to fetch, the complaint would quote it.
    if (typeof token !== 'string' || !/^[\x21-\x7e]+$/.test(token)) {
      throw new TypeError('token must be a string of visible ASCII characters, without spaces or line breaks');
    }
    return token;
  }
}

function hasType(response: Response, type: string): boolean {
  return response.headers.get('content-type')?.startsWith(type) ?? false;
}

/** Keeps only the failure's code, such as ECONNREFUSED, since the rest may hold the request. */
async function overNetwork<T>(deadline: Deadline, work: () => Promise<T>): Promise<T> {
  try {
    return await deadline.race(work());
  } catch (error) {
    deadline.signal.throwIfAborted();
    const code = isObject(error) && isObject(error.cause) ? error.cause.code : undefined;
    throw new RolecallError(
      'network',
      `The connection to Rolecall failed${typeof code === 'string' ? `: ${code}` : ''}`,
    );
  }
}
