import type { Reason, Schemas } from './types.js';

/** The API's codes, and the client's own. Later servers may add more. */
export type ErrorCode = Schemas['ErrorCode'] | 'denied' | 'timeout' | 'network' | 'bad_reply' | (string & {});

interface Particulars {
  status?: number | undefined;
  requestId?: string | undefined;
  details?: Schemas['ErrorDetails'] | undefined;
}

/** The server refused, or gave no answer that can be trusted. */
export class RolecallError extends Error {
  override name = 'RolecallError';
  readonly code: ErrorCode;
  /** The HTTP status, if the error comes from a reply. A `validation_error` always has 400. */
  readonly status: number | undefined;
  readonly requestId: string | undefined;
  readonly details: Schemas['ErrorDetails'];
  /** Each refused field's fault, under the API's name for it. */
  readonly fields: Record<string, string>;

  constructor(code: ErrorCode, message: string, { status, requestId, details = {} }: Particulars = {}) {
    super(message);
    this.code = code;
    this.status = status;
    this.requestId = requestId;
    this.details = details;
    this.fields = details.fields ?? {};
  }
}

/** The server's answer to `require` is no. */
export class DeniedError extends RolecallError {
  override name = 'DeniedError';
  readonly reason: Reason;

  constructor(reason: Reason, requestId?: string) {
    super('denied', reason.message, { requestId });
    this.reason = reason;
  }
}

/** An adapter cannot give a condition that agrees with the check. */
export class UntranslatableError extends Error {
  override name = 'UntranslatableError';
}
