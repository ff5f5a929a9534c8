import { Application, REMOTE_CALLBACK, register } from './oauth';
import { CREDENTIALS, type Company, type Provider } from './providers';
import { type Server, find } from './server';
import { PASSWORD, type Person, Team, call } from './team';

interface Made {
  id: string;
}

/** The part before the @ must be ASCII, so it is a number. */
export const address = (number: number) => `${number}@παράδειγμα.ελ`;
/** Identifiers must be ASCII too. */
export const [CUSTOM_ROLE, SHARED_ROLE, ENTITY, ACTION, FIELD, TYPE] = ['_1001', '_1002', '_2001', '_3001', '_4001', '_5001'];

export type GreekTeam = Awaited<ReturnType<typeof fillInGreek>>;

/** An installation with something on every page, and no ASCII letter in what its people typed. */
export async function fillInGreek(server: Server, company: Company) {
  const team = await Team.found(server, { email: address(1), name: 'Σοφία Παπαδάκη' }, 'Τιμολόγηση');
  const { app } = team;
  const post = <T = Made>(path: string, body: object = {}) => team.api<T>('POST', path, body);
  const [admin, member, leaver] = await Promise.all([
    team.add('Νίκος Γεωργίου', 'app_admin', address(2)),
    team.add('Ελένη Δημητρίου', 'user', address(3)),
    team.add('Μάρκος Βλάχος', 'viewer', address(4)),
  ]);
  const nextMonth = new Date(Date.now() + 30 * 86_400_000).toISOString();

  const pending = await post<Made & { setup_url: string }>('/users', { email: address(5), name: 'Άννα Λάμπρου' });
  await post(`${app}/invites`, { email: address(6), role: 'reviewer' });
  const { link } = await post<{ link: string }>(`${app}/invites`, { email: address(7), role: 'config_manager', delivery: 'link' });
  const joining = { token: find(link, /token=(.+)/), name: 'Δάφνη Ρήγα', password: PASSWORD };
  const joined = await call<{ user: Person; token: string }>(server, 'POST', '/api/auth/accept-invite', joining);
  const unverified = { ...joined.user, token: joined.token, password: PASSWORD };
  await call(server, 'POST', '/api/me/verify-email', {}, unverified.token);

  const condition = (operator: string, value?: unknown) => ({ field: FIELD, operator, value });
  const rule = { entity: ENTITY, action: ACTION };
  await post(`${app}/roles`, { name: CUSTOM_ROLE });
  await post(`${app}/policies`, { ...rule, roles: ['user', CUSTOM_ROLE], conditions: [condition('eq', { user: 'id' }), condition('in', [1, 2])] });
  await post(`${app}/policies`, { ...rule, roles: ['reviewer'], conditions: [condition('gt', { now: '-30d' }), condition('is_null'), condition('eq', true)] });
  await team.api('PUT', '/policy-set', {
    roles: [SHARED_ROLE],
    policies: [{ ...rule, roles: [SHARED_ROLE] }],
    requirements: [{ ...rule, conditions: [condition('neq', 'κλειστό')] }],
    tests: [{ name: 'Δοκιμή', user: { role: 'viewer' }, ...rule, allowed: false }],
  });
  await team.api('PATCH', `${app}/members/${member.id}`, { custom_roles: [CUSTOM_ROLE], external_id: '17', attributes: { [FIELD]: 1 }, expires_at: nextMonth });
  const group = await post(`${app}/groups`, { name: 'Λογιστήριο', custom_roles: [CUSTOM_ROLE] });
  await team.api('PUT', `${app}/groups/${group.id}/members/${member.id}`);
  await team.api('PUT', `${app}/resources/${TYPE}/1`, { name: 'Ισολογισμός' });
  await team.api('PUT', `${app}/resources/${TYPE}/2`, { name: 'Αποδείξεις', parent: { type: TYPE, uid: '1' } });
  await team.api('PUT', `${app}/resources/${TYPE}/1/shares/${member.id}`, { level: 'rw', expires_at: nextMonth });
  await team.api('PUT', `${app}/resources/${TYPE}/1/shares/group:${group.id}`, { level: 'ro' });
  await team.api('PATCH', app, { url: 'https://example.com/' });

  await post(`${app}/keys`, { name: 'Διακομιστής', expires_at: nextMonth });
  await post('/keys', { name: 'Εγγραφές' });
  await post('/me/tokens', { name: 'Σενάριο' });
  const application = await Application.start(server, team, 'Βικιπαίδεια');
  const agent = await register(server, 'Πράκτορας', REMOTE_CALLBACK);
  await post('/clients', { name: 'Πύλη', redirect_uris: [application.callback], trusted: true });
  const webhook = await post(`${app}/webhooks`, { url: application.callback, events: ['member.*'] });
  await post(`${app}/webhooks/${webhook.id}/test`);
  await post('/webhooks', { url: application.callback, events: ['app.deleted'] });
  const provider = await post<Provider>('/providers', { kind: 'oidc', name: 'Εταιρεία', issuer: company.issuer, ...CREDENTIALS });
  company.register(provider.redirect_uri);

  const archived = await post('/apps', { name: 'Αρχείο' });
  await post(`/apps/${archived.id}/members`, { user_id: admin.id, role: 'viewer' });
  await post(`/apps/${archived.id}/archive`);
  await team.setRole(leaver, 'reviewer');
  await team.api('DELETE', `${app}/members/${leaver.id}`);
  await post(`/users/${leaver.id}/disable`);
  return { team, admin, member, unverified, pending, group, application, agent, webhook, provider, archived };
}
