import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { findProgram, startDaemon } from './processes';

/** Runs deploy/nginx.conf without TLS, and with each key of `replacements` replaced. Resolves with a way to stop it. */
export async function startNginx(replacements: Record<string, string>): Promise<() => Promise<void>> {
  const shipped = await readFile(join(import.meta.dirname, '../../deploy/nginx.conf'), 'utf8');
  const servers = Object.entries(replacements).reduce((text, [from, to]) => text.replaceAll(from, to), shipped);
  const folder = await mkdtemp(join(tmpdir(), 'rolecall-nginx-'));
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  await writeFile(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
    http { access_log off; ${temporary.join(' ')}\n${servers.replace(/^ *ssl_.*/gm, '')} }`,
  );
  const nginx = await startDaemon(findProgram('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], /start worker/);
  return async () => {
    await nginx.stop();
    await rm(folder, { recursive: true });
  };
}
