import { isDecision, isFilter } from './answers.js';
import { batchesOf } from './batches.js';
import { groups, invites, members, policySet, resources, shares } from './collections.js';
import { DeniedError } from './errors.js';
import { type AppEvent, eventsIn } from './events.js';
import { Listing } from './listing.js';
import { refuseLostValues } from './lost-values.js';
import { badReply, dataOf } from './reply.js';
import { Routes } from './routes.js';
import type { Transport } from './transport.js';
import type {
  ActionsRequest,
  CallOptions,
  Check,
  Decision,
  Filter,
  FilterRequest,
  Schemas,
  WhoRequest,
} from './types.js';

/** One app: the questions about access, and what it holds. Every failure rejects, so none can read as a yes. */
export class AppClient {
  readonly id: string;
  readonly members: ReturnType<typeof members>;
  readonly groups: ReturnType<typeof groups>;
  readonly invites: ReturnType<typeof invites>;
  readonly resources: ReturnType<typeof resources>;
  readonly shares: ReturnType<typeof shares>;
  readonly policySet: ReturnType<typeof policySet>;
  readonly #routes: Routes;

  constructor(transport: Transport, id: string) {
    const routes = new Routes(transport, { app: id });
    this.id = id;
    this.members = members(routes);
    this.groups = groups(routes);
    this.invites = invites(routes);
    this.resources = resources(routes);
    this.shares = shares(routes);
    this.policySet = policySet(routes, '/api/apps/{app}/policy-set');
    this.#routes = routes;
  }

  /** The answer, with its reason. */
  async check(check: Check, options?: CallOptions): Promise<Decision> {
    return (await this.#decide(check, options)).decision;
  }

  async can(check: Check, options?: CallOptions): Promise<boolean> {
    return (await this.check(check, options)).allowed;
  }

  /** Rejects with a `DeniedError` unless the check allows. */
  async require(check: Check, options?: CallOptions): Promise<void> {
    const { decision, requestId } = await this.#decide(check, options);
    if (!decision.allowed) throw new DeniedError(decision.reason, requestId);
  }

  /** The answers in order, with one request for each 1,000 checks or 1 MB. */
  async checkBatch(checks: readonly Check[], options?: CallOptions): Promise<Decision[]> {
    checks.forEach(refuseLostValues);
    const decisions: Decision[] = [];
    for (const batch of batchesOf(checks)) {
      const body = { checks: batch };
      const reply = await this.#routes.send('post', '/api/apps/{app}/check/batch', { body }, options);
      const data = dataOf(reply);
      if (!Array.isArray(data) || data.length !== body.checks.length || !data.every(isDecision)) {
        throw badReply(reply, `${body.checks.length} decisions`);
      }
      decisions.push(...data);
    }
    return decisions;
  }

  /** The condition that selects the rows that the check allows. Ask again for each query. */
  async filter(body: FilterRequest, options?: CallOptions): Promise<Filter> {
    const reply = await this.#routes.send('post', '/api/apps/{app}/filter', { body }, options);
    const data = dataOf(reply);
    if (!isFilter(data)) throw badReply(reply, 'a filter');
    return data;
  }

  /** The members who are allowed. */
  who(body: WhoRequest, options?: CallOptions): Listing<Schemas['AllowedMember']> {
    return new Listing((page, limit) =>
      this.#routes.send('post', '/api/apps/{app}/who', { body, query: { page, limit } }, options),
    );
  }

  /** The names of the actions that are allowed. */
  async actions(body: ActionsRequest, options?: CallOptions): Promise<string[]> {
    const reply = await this.#routes.send('post', '/api/apps/{app}/actions', { body }, options);
    const data = dataOf(reply);
    if (!Array.isArray(data) || !data.every((name) => typeof name === 'string')) throw badReply(reply, 'actions');
    return data;
  }

  /** Changes as they happen. It ends when the reader's access or token does, and does not reconnect. */
  events(options?: CallOptions): AsyncGenerator<AppEvent, void> {
    return eventsIn(this.#routes.stream('/api/apps/{app}/events', options));
  }

  async #decide(body: Check, options?: CallOptions) {
    const reply = await this.#routes.send('post', '/api/apps/{app}/check', { body }, options);
    const decision = dataOf(reply);
    if (!isDecision(decision)) throw badReply(reply, 'a decision');
    return { decision, requestId: reply.requestId };
  }
}
