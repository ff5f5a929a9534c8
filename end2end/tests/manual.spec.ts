// The manual's commands, as they stand on its pages.
import { execFile } from 'node:child_process';
import { readFile, symlink } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { parseEnv, promisify } from 'node:util';

import { signInOf } from '../support/demo';
import { post } from '../support/oauth';
import { ROOT, expect, test } from '../support/outside/fixtures';
import { type Settings, find, startServer } from '../support/server';
import { PASSWORD, call } from '../support/team';

/** Any command that fails, and any reply that is an error, ends the script. */
const STRICT = 'set -euo pipefail; curl() { command curl --fail --no-progress-meter --write-out "\\n" "$@"; }';

const pageOf = (name: string) => readFile(join(ROOT, 'docs', name), 'utf8');
const shellBlocks = (markdown: string) => [...markdown.matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) => block).join('');

async function run(script: string, env: Settings): Promise<string> {
  const { stdout } = await promisify(execFile)('bash', ['--norc', '-c', `${STRICT}\n${script}`], { env: { PATH: process.env.PATH, ...env } });
  return stdout;
}

test.describe('against the demo', () => {
  test.use({ command: 'demo', settings: { ROLECALL_CORS_ORIGINS: 'https://app.example.com' } });

  test('the commands of "Integrating" do what it says', async ({ server }) => {
    const script = shellBlocks(await pageOf('integrating.md')).replaceAll('http://localhost:3000', server.direct);
    const { email, password } = signInOf(server, 'owner');
    const printed = await run(script, { EMAIL: email, PASSWORD: password });

    expect(printed.match(/^\{.*/gm)?.map((reply) => JSON.parse(reply) as unknown)).toMatchObject([
      { data: { allowed: true } },
      { data: { kind: 'where' } },
      { data: { name: 'Billing' } },
    ]);
    expect(printed.match(/^access-control-allow-origin: https:\/\/app\.example\.com\r$/gm)).toHaveLength(2);
  });
});

test('the set-up script of "One product, many apps" gives credentials that work', async ({ folder, site }) => {
  const settings = { ROLECALL_DATA_DIR: join(folder, 'data') };
  await symlink(resolve(process.env.ROLECALL_BIN ?? join(ROOT, 'target/quick/rolecall')), join(folder, 'rolecall'));
  const script = shellBlocks(find(await pageOf('many-apps.md'), /^## Setting up by script\n(.*?)^## /ms));
  const server = await startServer('serve', settings);
  try {
    const given = { API: `${server.direct}/api`, EMAIL: 'admin@example.com', PASSWORD: `${PASSWORD} "$1"`, PRODUCT: site.origin };
    const printed = await run(script, { ...settings, ...given, PATH: folder + delimiter + process.env.PATH });
    const made = parseEnv(printed.match(/^[A-Z_]+=.*/gm)!.join('\n')) as Settings;

    expect(await call(server, 'GET', '/api/users', undefined, made.SERVICE_KEY)).toMatchObject([{ email: given.EMAIL }]);
    const client = { id: made.CLIENT_ID, secret: made.CLIENT_SECRET };
    expect(await post(server, '/oauth/introspect', client, { token: 'unknown' })).toMatchObject({ active: false });
    expect(made.WEBHOOK_SECRET).toMatch(/^whsec_/);
  } finally {
    await server.stop();
  }
});
