// The methods that mirror one route each.
import { refuseLostValues } from './lost-values.js';
import type { Routes } from './routes.js';
import type { Body, CallOptions, ListQuery, Schemas, Uid } from './types.js';

export function apps(routes: Routes) {
  return {
    list: (options?: CallOptions) => routes.list('/api/apps', {}, options),
    create: (body: Body<'NewApp'>, options?: CallOptions) => routes.data('post', '/api/apps', { body }, options),
    get: (app: string, options?: CallOptions) => routes.data('get', '/api/apps/{app}', { path: { app } }, options),
    update: (app: string, body: Body<'AppChanges'>, options?: CallOptions) =>
      routes.data('patch', '/api/apps/{app}', { path: { app }, body }, options),
    transfer: (app: string, body: Body<'Transfer'>, options?: CallOptions) =>
      routes.data('post', '/api/apps/{app}/transfer', { path: { app }, body }, options),
    archive: (app: string, options?: CallOptions) =>
      routes.data('post', '/api/apps/{app}/archive', { path: { app } }, options),
    restore: (app: string, options?: CallOptions) =>
      routes.data('post', '/api/apps/{app}/restore', { path: { app } }, options),
    delete: (app: string, options?: CallOptions) =>
      routes.done('delete', '/api/apps/{app}', { path: { app } }, options),
  };
}

export function users(routes: Routes) {
  const one = '/api/users/{id}';
  return {
    list: (query?: ListQuery<'list_users'>, options?: CallOptions) => routes.list('/api/users', { query }, options),
    create: (body: Body<'NewUser'>, options?: CallOptions) => routes.data('post', '/api/users', { body }, options),
    get: (id: string, options?: CallOptions) => routes.data('get', one, { path: { id } }, options),
    update: (id: string, body: Body<'UserChanges'>, options?: CallOptions) =>
      routes.data('patch', one, { path: { id }, body }, options),
    disable: (id: string, options?: CallOptions) => routes.data('post', `${one}/disable`, { path: { id } }, options),
    enable: (id: string, options?: CallOptions) => routes.data('post', `${one}/enable`, { path: { id } }, options),
    delete: (id: string, options?: CallOptions) => routes.done('delete', one, { path: { id } }, options),
  };
}

export function members(routes: Routes) {
  const all = '/api/apps/{app}/members';
  return {
    list: (query?: ListQuery<'list_members'>, options?: CallOptions) => routes.list(all, { query }, options),
    add: (body: Body<'NewMember'>, options?: CallOptions) => routes.data('post', all, { body }, options),
    get: (user: string, options?: CallOptions) => routes.data('get', `${all}/{user}`, { path: { user } }, options),
    update: (user: string, body: Body<'MemberChanges'>, options?: CallOptions) =>
      routes.data('patch', `${all}/{user}`, { path: { user }, body }, options),
    remove: (user: string, options?: CallOptions) =>
      routes.done('delete', `${all}/{user}`, { path: { user } }, options),
  };
}

export function groups(routes: Routes) {
  const all = '/api/apps/{app}/groups';
  return {
    list: (options?: CallOptions) => routes.list(all, {}, options),
    create: (body: Body<'NewGroup'>, options?: CallOptions) => routes.data('post', all, { body }, options),
    get: (id: string, options?: CallOptions) => routes.data('get', `${all}/{id}`, { path: { id } }, options),
    update: (id: string, body: Body<'GroupChanges'>, options?: CallOptions) =>
      routes.data('patch', `${all}/{id}`, { path: { id }, body }, options),
    delete: (id: string, options?: CallOptions) => routes.done('delete', `${all}/{id}`, { path: { id } }, options),
    addMember: (id: string, user: string, options?: CallOptions) =>
      routes.done('put', `${all}/{id}/members/{user}`, { path: { id, user } }, options),
    removeMember: (id: string, user: string, options?: CallOptions) =>
      routes.done('delete', `${all}/{id}/members/{user}`, { path: { id, user } }, options),
  };
}

export function invites(routes: Routes) {
  const all = '/api/apps/{app}/invites';
  return {
    list: (query?: ListQuery<'list_invites'>, options?: CallOptions) => routes.list(all, { query }, options),
    create: (body: Body<'NewInvite'>, options?: CallOptions) => routes.data('post', all, { body }, options),
    resend: (id: string, body?: Body<'Resend'>, options?: CallOptions) =>
      routes.data('post', `${all}/{id}/resend`, { path: { id }, body }, options),
    revoke: (id: string, options?: CallOptions) => routes.done('delete', `${all}/{id}`, { path: { id } }, options),
  };
}

export function resources(routes: Routes) {
  const all = '/api/apps/{app}/resources';
  const one = `${all}/{type}/{uid}` as const;
  return {
    list: (query?: ListQuery<'list_resources'>, options?: CallOptions) => routes.list(all, { query }, options),
    get: (type: string, uid: Uid, query?: ListQuery<'get_resource'>, options?: CallOptions) =>
      routes.data('get', one, { path: { type, uid }, query }, options),
    put: (type: string, uid: Uid, body: Body<'ResourceChanges'> = {}, options?: CallOptions) =>
      routes.data('put', one, { path: { type, uid }, body }, options),
    /** All or none, up to 1,000. */
    putBatch: async (batch: readonly Body<'BatchResource'>[], options?: CallOptions) => {
      batch.forEach(refuseLostValues);
      return routes.data('post', `${all}/batch`, { body: { resources: batch } }, options);
    },
    delete: (type: string, uid: Uid, options?: CallOptions) =>
      routes.done('delete', one, { path: { type, uid } }, options),
  };
}

export function shares(routes: Routes) {
  const all = '/api/apps/{app}/resources/{type}/{uid}/shares';
  return {
    list: (type: string, uid: Uid, query?: ListQuery<'list_shares'>, options?: CallOptions) =>
      routes.list(all, { path: { type, uid }, query }, options),
    /** `user` is an id, an address, `group:ID` or `everyone`. */
    put: (type: string, uid: Uid, user: string, body: Body<'NewShare'>, options?: CallOptions) =>
      routes.data('put', `${all}/{user}`, { path: { type, uid, user }, body }, options),
    delete: (type: string, uid: Uid, user: string, options?: CallOptions) =>
      routes.done('delete', `${all}/{user}`, { path: { type, uid, user } }, options),
  };
}

/** A set goes in as it comes out, in the API's spelling, so that one kept in a file needs no change. */
export function policySet(routes: Routes, route: '/api/policy-set' | '/api/apps/{app}/policy-set') {
  return {
    get: (options?: CallOptions) => routes.data('get', route, {}, options),
    replace: (body: Schemas['PolicySetDraft'], options?: CallOptions) => routes.data('put', route, { body }, options),
    dryRun: (body: Schemas['PolicySetDraft'], options?: CallOptions) =>
      routes.data('put', route, { body, query: { dryRun: true } }, options),
  };
}
