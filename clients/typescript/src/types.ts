import type { components, operations, paths } from './openapi.js';

/** Every schema of the API, by its name in the OpenAPI document. */
export type Schemas = components['schemas'];
export type Decision = Schemas['Decision'];
export type Reason = Schemas['Reason'];
export type Filter = Schemas['Filter'];

/** An integer is sent as its digits. */
export type Uid = string | number | bigint;

export interface CallOptions {
  signal?: AbortSignal | undefined;
  /** In place of the client's. */
  timeoutMs?: number | undefined;
}

type CamelCase<Name> = Name extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

/** A request of the API as a method takes it: its names in camelCase, and any time as a string or a `Date`. */
export type Input<T> = T extends readonly (infer Item)[]
  ? readonly Input<Item>[]
  : T extends object
    ? string extends keyof T
      ? T
      : { [Name in keyof T as CamelCase<Name>]: InputField<Name, T[Name]> }
    : T;

type InputField<Name, T> = Name extends 'record'
  ? object
  : Name extends 'uid'
    ? Uid
    : Name extends `${string}_at` | 'since'
      ? T | Date
      : Input<T>;

export type Body<Name extends keyof Schemas> = Input<Schemas[Name]>;
export type ListQuery<Name extends keyof operations> = Input<
  Omit<NonNullable<operations[Name]['parameters']['query']>, 'page' | 'limit'>
>;

/** Leave `userId` out to ask about the token's own user. */
type AboutUser<T> = Omit<T, 'userId'> & { userId?: string };
export type Check = AboutUser<Omit<Body<'Check'>, 'ownerId'>> & { ownerId?: string };
export type FilterRequest = AboutUser<Body<'FilterRequest'>>;
export type ActionsRequest = AboutUser<Body<'ActionsRequest'>>;
export type WhoRequest = Body<'WhoRequest'>;

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
export type PathOf<M extends Method> = {
  [P in keyof paths]: paths[P][M] extends { responses: unknown } ? P : never;
}[keyof paths];

type ContentOf<T> = T extends { content: { 'application/json': infer Json } }
  ? Json
  : T extends { content: { 'text/csv': unknown } }
    ? string
    : never;

type BodyOf<Operation> = Operation extends { requestBody: infer Required }
  ? { body: ContentOf<Required> }
  : Operation extends { requestBody?: infer Optional }
    ? { body?: ContentOf<Optional> }
    : never;

export type RequestOf<M extends Method, P extends keyof paths> = paths[P][M] extends { parameters: infer Parameters }
  ? Omit<Parameters, 'header' | 'cookie'> & BodyOf<paths[P][M]> & CallOptions
  : never;

export type ReplyOf<M extends Method, P extends keyof paths> = paths[P][M] extends { responses: infer Replies }
  ? ContentOf<Replies[keyof Replies & (200 | 201 | 202)]>
  : never;

export type DataOf<M extends Method, P extends keyof paths> = ReplyOf<M, P> extends { data: infer Data } ? Data : never;
export type ItemOf<M extends Method, P extends keyof paths> = DataOf<M, P> extends (infer Item)[] ? Item : never;
