import { RolecallError } from './errors.js';
import { isObject, parseJson } from './json.js';

/** A successful reply, whose shape is yet to be checked. */
export interface Reply {
  status: number;
  requestId: string | undefined;
  body: unknown;
}

export function badReply({ status, requestId }: Omit<Reply, 'body'>, expected: string): RolecallError {
  return new RolecallError('bad_reply', `Expected ${expected} from Rolecall (status ${status})`, { status, requestId });
}

export function dataOf(reply: Reply): unknown {
  const data = isObject(reply.body) ? reply.body.data : undefined;
  if (typeof data !== 'object' || data === null) throw badReply(reply, 'data');
  return data;
}

export function headOf(response: Response): Omit<Reply, 'body'> {
  return { status: response.status, requestId: response.headers.get('x-request-id') ?? undefined };
}

export function refusalOf(head: Omit<Reply, 'body'>, text: string): RolecallError {
  // A browser hides a redirect behind the status 0.
  if (head.status < 400) return badReply(head, 'an answer and no redirect');
  const body = parseJson(text);
  const error = isObject(body) && isObject(body.error) ? body.error : {};
  if (typeof error.code !== 'string' || typeof error.message !== 'string') return badReply(head, 'JSON');
  return new RolecallError(error.code, error.message, {
    status: head.status,
    requestId: typeof error.request_id === 'string' ? error.request_id : head.requestId,
    details: isObject(error.details) ? error.details : undefined,
  });
}
