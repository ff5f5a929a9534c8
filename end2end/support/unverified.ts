import type { Mailbox } from './mailbox';
import { type Server, find } from './server';
import { PASSWORD, type Person, type Team, call } from './team';

/** A member whose address is unverified, since only the inviter saw the link. */
export async function joinByShownLink(server: Server, team: Team): Promise<Person> {
  const invite = { email: 'vera@example.com', role: 'user', delivery: 'link' };
  const { link } = await team.api<{ link: string }>('POST', `${team.app}/invites`, invite);
  const body = { token: find(link, /token=(.+)/), name: 'Vera Rubin', password: PASSWORD };
  const { user, token } = await call<{ user: Person; token: string }>(server, 'POST', '/api/auth/accept-invite', body);
  return { ...user, token, password: PASSWORD };
}

export async function mailInviteToAnotherApp(team: Team, mailbox: Mailbox, email: string): Promise<string> {
  const { id } = await team.api<{ id: string }>('POST', '/apps', { name: 'Backups' });
  await team.api('POST', `/apps/${id}/invites`, { email, role: 'reviewer' });
  return mailbox.takeLink(email, /invited you/);
}
