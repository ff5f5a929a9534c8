// What a superadmin does once for the product. Rolecall's pages can do the same.
import { Rolecall } from 'rolecall';

export async function registerProduct(url: string, superadmin: { email: string; password: string }, origin: string) {
  const { data: session } = await new Rolecall({ url }).request('post', '/api/auth/login', { body: superadmin });
  const rolecall = new Rolecall({ url, token: session.token });

  const { data: key } = await rolecall.request('post', '/api/keys', { body: { name: 'Workspaces' } });
  const { data: client } = await rolecall.request('post', '/api/clients', {
    body: {
      name: 'Workspaces',
      redirect_uris: [`${origin}/callback`],
      post_logout_redirect_uris: [`${origin}/`],
      require_pkce: true,
      trusted: true,
    },
  });
  const { data: webhook } = await rolecall.request('post', '/api/webhooks', {
    body: { url: `${origin}/webhook`, events: ['member.removed'] },
  });

  return {
    ROLECALL_URL: url,
    ROLECALL_SERVICE_KEY: key.token,
    ROLECALL_CLIENT_ID: client.id,
    ROLECALL_CLIENT_SECRET: client.secret,
    ROLECALL_WEBHOOK_SECRET: webhook.secret,
  };
}
