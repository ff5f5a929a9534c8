import { isObject } from './json.js';
import { badReply, type Reply } from './reply.js';
import type { Schemas } from './types.js';

const LARGEST_PAGE = 100;

export interface Page<T> {
  data: T[];
  pagination: Schemas['Pagination'];
}

/** A list of the API. `for await` fetches each page when it is needed. */
export class Listing<T> implements AsyncIterable<T> {
  readonly #fetchPage: (page: number, limit: number) => Promise<Reply>;

  constructor(fetchPage: (page: number, limit: number) => Promise<Reply>) {
    this.#fetchPage = fetchPage;
  }

  /** One page, counting from 1, with the total. */
  async page(page = 1, limit = 20): Promise<Page<T>> {
    const reply = await this.#fetchPage(page, limit);
    if (!isPage(reply.body, page)) throw badReply(reply, `page ${page} of a list`);
    return reply.body as Page<T>;
  }

  async all(): Promise<T[]> {
    const items = [];
    for await (const item of this) items.push(item);
    return items;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T, void> {
    for (let page = 1; ; page++) {
      const { data, pagination } = await this.page(page, LARGEST_PAGE);
      yield* data;
      if (data.length === 0 || page * pagination.limit >= pagination.total) return;
    }
  }
}

function isPage(body: unknown, page: number): boolean {
  if (!isObject(body) || !Array.isArray(body.data) || !isObject(body.pagination)) return false;
  const { limit, total } = body.pagination;
  return body.pagination.page === page && typeof limit === 'number' && limit > 0 && Number.isInteger(total);
}
