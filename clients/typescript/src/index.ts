export type { AppClient } from './app.js';
export { Rolecall } from './client.js';
export { DeniedError, type ErrorCode, RolecallError, UntranslatableError } from './errors.js';
export type { AppEvent } from './events.js';
export type { Listing, Page } from './listing.js';
export type { paths } from './openapi.js';
export type { RolecallOptions } from './transport.js';
export type {
  ActionsRequest,
  Body,
  CallOptions,
  Check,
  Decision,
  Filter,
  FilterRequest,
  Reason,
  Schemas,
  Uid,
  WhoRequest,
} from './types.js';
