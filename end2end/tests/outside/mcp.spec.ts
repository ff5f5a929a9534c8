import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { InMemoryOAuthClientProvider } from '@modelcontextprotocol/sdk/examples/client/simpleOAuthClientProvider.js';
import { InvalidTokenError } from '@modelcontextprotocol/sdk/server/auth/errors.js';
import { requireBearerAuth } from '@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js';
import { getOAuthProtectedResourceMetadataUrl, mcpAuthMetadataRouter } from '@modelcontextprotocol/sdk/server/auth/router.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { OAuthMetadataSchema } from '@modelcontextprotocol/sdk/shared/auth.js';
import * as oidc from 'openid-client';

import { type Site, allow, expect, test } from '../../support/outside/fixtures';
import { discover } from '../../support/outside/openid';
import * as ui from '../../support/steps';
import { request } from '../../support/team';

test.use({ settings: { ROLECALL_CLIENT_REGISTRATION: 'open' } });

/** An MCP server whose one tool says what introspection told it. */
function serveMcp({ routes }: Site, url: URL, config: oidc.Configuration): void {
  const verifyAccessToken = async (token: string) => {
    const { active, client_id = '', scope = '', exp, aud, sub, role } = await oidc.tokenIntrospection(config, token);
    if (!active) throw new InvalidTokenError('The token is not active.');
    return { token, clientId: client_id, scopes: scope.split(' '), expiresAt: exp, resource: new URL([aud ?? ''].flat()[0]), extra: { sub, role } };
  };
  const resourceMetadataUrl = getOAuthProtectedResourceMetadataUrl(url);
  routes.use(mcpAuthMetadataRouter({ oauthMetadata: OAuthMetadataSchema.parse(config.serverMetadata()), resourceServerUrl: url }));
  routes.use(url.pathname, requireBearerAuth({ verifier: { verifyAccessToken }, resourceMetadataUrl, expectedResource: url }));
  routes.get(url.pathname, (_, response) => response.sendStatus(405));
  routes.post(url.pathname, async (request, response) => {
    const server = new McpServer({ name: 'wiki', version: '1.0.0' });
    server.registerTool('whoami', {}, ({ authInfo }) => ({ content: [], structuredContent: authInfo?.extra }));
    const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
    await server.connect(transport);
    await transport.handleRequest(request, response);
  });
}

test('an MCP client finds Rolecall, registers itself and calls a tool', async ({ page, server, team, site, ada, register }) => {
  const [url, callback] = [new URL('/mcp', site.origin), `${site.origin}/callback`];
  serveMcp(site, url, await discover(server, await register({ grant_types: ['client_credentials'], audiences: [url.href] })));
  site.routes.get('/callback', (_, response) => response.send('<h1>Agent</h1>'));

  const opened: URL[] = [];
  const grant_types = ['authorization_code', 'refresh_token'];
  const metadata = { client_name: 'Agent', redirect_uris: [callback], grant_types, token_endpoint_auth_method: 'none' };
  const authProvider = new InMemoryOAuthClientProvider(callback, metadata, (url) => opened.push(url));
  const transport = () => new StreamableHTTPClientTransport(url, { authProvider });
  const [client, first] = [new Client({ name: 'agent', version: '1.0.0' }), transport()];
  await expect(client.connect(first)).rejects.toThrow(UnauthorizedError);

  await page.goto(opened[0].href);
  await ui.enterPassword(page, ada);
  await expect(page.getByText('no one has vetted it')).toBeVisible();
  await expect(page.getByText(`Act as you at ${url.href}`)).toBeVisible();
  await allow(page, 'Agent');
  await page.waitForURL(`${callback}?*`);
  await first.finishAuth(new URL(page.url()).searchParams.get('code')!);
  await client.connect(transport());
  const whoami = async () => (await client.callTool({ name: 'whoami' })).structuredContent;
  expect(await whoami()).toEqual({ sub: ada.id, role: 'reviewer' });

  const tokens = authProvider.tokens()!;
  const question = { entity: 'invoice', action: 'read' };
  expect((await request(server, 'POST', `/api${team.app}/check`, question, tokens.access_token)).status).toBe(401);

  // A refused token makes it refresh.
  authProvider.saveTokens({ ...tokens, access_token: 'spent' });
  await team.setRole(ada, 'viewer');
  expect(await whoami()).toEqual({ sub: ada.id, role: 'viewer' });
  expect(opened).toHaveLength(1);

  await team.api('DELETE', `${team.app}/members/${ada.id}`);
  await expect(whoami()).rejects.toMatchObject({ errorCode: 'invalid_grant' });
  await client.close();
});
