// Starts an inbox, Rolecall and the product, and stops them together.
import type { ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { startInbox } from './inbox.js';
import { installRolecall, untilReady } from './installation.js';
import { registerProduct } from './register.js';

function portIn(name: string, usual: number): number {
  const port = Number(process.env[name] || usual);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) throw new Error(`${name} must be a port, from 1 to 65535.`);
  return port;
}

const folder = mkdtempSync(join(tmpdir(), 'workspaces-'));
let server: ChildProcess | undefined;

/** Rolecall goes first, and this process ends when it has. */
function stop(): void {
  if (!server?.kill()) process.exit();
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
process.on('exit', () => {
  server?.kill();
  rmSync(folder, { recursive: true, force: true });
});

try {
  const [port, rolecallPort, inboxPort] = [portIn('PORT', 4000), portIn('ROLECALL_PORT', 4001), portIn('INBOX_PORT', 4002)];
  const origin = `http://localhost:${port}`;
  const rolecall = installRolecall(folder, rolecallPort, `${origin}/workspaces`, await startInbox(inboxPort));
  server = rolecall.server.on('exit', (code) => process.exit(process.exitCode ?? code));
  await untilReady(rolecall.url);

  const settings = {
    PORT: port,
    PUBLIC_URL: origin,
    DATABASE_URL: pathToFileURL(join(folder, 'workspaces.db')).href,
    SESSION_KEY: randomBytes(32).toString('base64url'),
    ...(await registerProduct(rolecall.url, rolecall.superadmin, origin)),
  };
  const settingsFile = join(folder, 'workspaces.env');
  writeFileSync(settingsFile, Object.entries(settings).map(([name, value]) => `${name}=${value}\n`).join(''));
  Object.assign(process.env, settings);
  await import('../src/server.js');

  console.log(`
  Workspaces  ${origin}
  Inbox       http://localhost:${inboxPort}
  Rolecall    ${rolecall.url}  (superadmin ${rolecall.superadmin.email}, password ${rolecall.superadmin.password})
  Settings    ${settingsFile}

  Sign up with any address, and find its mail in the inbox. Ctrl-C stops everything, and deletes the data.
`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
  stop();
}
