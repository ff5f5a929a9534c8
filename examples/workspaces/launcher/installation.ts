// Runs a throw-away Rolecall.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

// npm changes the working folder, and a relative path is meant from where the command was typed.
const BINARY = resolve(process.env.INIT_CWD ?? '', process.env.ROLECALL_BIN || join(import.meta.dirname, '../../../target/quick/rolecall'));

export function installRolecall(folder: string, port: number, productUrl: string, smtpUrl: string) {
  if (!existsSync(BINARY)) {
    throw new Error(`There is no Rolecall at ${BINARY}. Run "make quick" in the repository, or set ROLECALL_BIN to a binary.`);
  }
  const url = `http://localhost:${port}`;
  // Little is inherited, since a developer's own settings could lead to real data.
  const env = {
    ROLECALL_DATA_DIR: folder,
    ROLECALL_LISTEN: `127.0.0.1:${port}`,
    ROLECALL_PUBLIC_URL: url,
    ROLECALL_BRAND_URL: productUrl,
    ROLECALL_SIGN_UP: 'open',
    ROLECALL_SMTP_URL: smtpUrl,
    ROLECALL_LOG_LEVEL: 'warn',
    ROLECALL_ACCESS_TTL: process.env.ROLECALL_ACCESS_TTL,
  };
  const superadmin = { email: 'admin@example.com', password: randomBytes(12).toString('base64url') };
  const create = ['user', 'create', '--email', superadmin.email, '--name', 'Admin', '--superadmin', '--password-stdin'];
  execFileSync(BINARY, create, { env, input: superadmin.password, stdio: 'pipe' });

  return { url, superadmin, server: spawn(BINARY, ['serve'], { env, stdio: ['ignore', 'inherit', 'inherit'] }) };
}

export async function untilReady(url: string): Promise<void> {
  const deadline = AbortSignal.timeout(30_000);
  while (!(await fetch(`${url}/ready`, { signal: deadline }).then(({ ok }) => ok, () => false))) {
    if (deadline.aborted) throw new Error(`Rolecall does not answer at ${url}.`);
    await setTimeout(50);
  }
}
