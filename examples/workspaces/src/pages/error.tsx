import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { AuthorizationResponseError } from 'openid-client';
import { DeniedError, type Reason, RolecallError } from 'rolecall';

import { settings } from '../settings.js';
import { page } from './parts.js';

const TITLES: Record<number, string> = { 401: 'Signed out', 403: 'Not allowed', 404: 'Not found' };

/** Rolecall words a reason for developers, so the usual ones get the product's own words. */
function explainDenial({ kind, condition, message }: Reason): string {
  if (kind === 'requirement_failed' && condition?.field === 'app.plan') return 'This takes the Pro plan.';
  if (kind === 'no_policy') return 'This is not shared with you.';
  if (kind === 'level_too_low') return 'This is shared with you only for reading.';
  return message;
}

function explain(error: Error): [status: ContentfulStatusCode, message: string] {
  if (error instanceof HTTPException) return [error.status, error.message || 'This request was refused.'];
  if (error instanceof AuthorizationResponseError) return [403, error.error_description ?? error.error];
  if (error instanceof DeniedError) return [403, explainDenial(error.reason)];
  if (!(error instanceof RolecallError)) return [500, 'Something went wrong on our side.'];
  // A 401 here is about the service key, which is nothing that the user can mend.
  const { status = 502, fields, message } = error;
  if (status < 400 || status === 401 || status >= 500) return [502, 'Your access cannot be checked right now. Please try again.'];
  return [status as ContentfulStatusCode, Object.values(fields).join(' ') || message];
}

export function showError(error: Error, c: Context) {
  const [status, message] = explain(error);
  if (status >= 500) console.error(error);
  const referer = c.req.header('Referer');
  c.status(status);
  return page(c, TITLES[status] ?? 'That did not work', (
    <>
      <p role="alert">{message}</p>
      {error instanceof RolecallError && error.requestId && <p><small>Request {error.requestId}</small></p>}
      <p><a href={referer?.startsWith(`${settings.origin}/`) ? referer : '/'}>Go back</a></p>
    </>
  ));
}
