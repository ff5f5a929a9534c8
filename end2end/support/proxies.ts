import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { type Daemon, findProgram, startDaemon } from './processes';

// Chromium takes every name under `localhost` for loopback.
export const DOMAIN = 'rolecall.localhost';

/** Today's files, and those that operators copied from 0.1.0. */
const FOLDERS = { shipped: '../../deploy', released: 'released' };

export interface Proxy {
  program: 'nginx' | 'Caddy';
  files: keyof typeof FOLDERS;
}

interface Places {
  port: number;
  /** Each as `127.0.0.1:PORT`. */
  rolecall: string;
  application: string;
  appId: string;
  /** In place of `role=viewer`. */
  demand: string;
}

async function startNginx(servers: string, port: number, folder: string): Promise<Daemon> {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const withoutTls = servers.replaceAll('443 ssl', `127.0.0.1:${port}`).replace(/^ *ssl_.*/gm, '');
  // One process, so that no worker under another user's name has to write large bodies into the folder.
  await writeFile(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}
    http { access_log off; ${temporary.join(' ')}\n${withoutTls} }`,
  );
  return startDaemon(findProgram('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], /getrlimit|nginx\/\d/);
}

/** With no admin endpoint and no certificates, it calls nothing outside. */
async function startCaddy(sites: string, port: number, folder: string): Promise<Daemon> {
  const options = '{\n\tadmin off\n\tauto_https off\n\tdefault_bind 127.0.0.1\n\tgrace_period 1ms\n}\n';
  await writeFile(join(folder, 'Caddyfile'), options + sites.replace(/^(\w\S+) \{$/gm, `http://$1:${port} {`));
  const env = { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
  return startDaemon(findProgram('caddy'), ['run', '--config', join(folder, 'Caddyfile')], /serving initial/, env);
}

/** Runs a proxy's file on loopback, without TLS. Resolves with a way to stop it. */
export async function startProxy({ program, files }: Proxy, places: Places): Promise<() => Promise<void>> {
  const [file, start] = program === 'nginx' ? ['nginx.conf', startNginx] : ['Caddyfile', startCaddy];
  const text = (await readFile(join(import.meta.dirname, FOLDERS[files], file), 'utf8'))
    .replace(/127\.0\.0\.1:(3000|8080)/g, (_, port) => (port === '3000' ? places.rolecall : places.application))
    .replaceAll('example.com', DOMAIN)
    .replaceAll('APP_ID&role=viewer', `${places.appId}&${places.demand}`);
  const folder = await mkdtemp(join(tmpdir(), 'rolecall-proxy-'));
  const daemon = await start(text, places.port, folder);
  return async () => {
    await daemon.stop();
    await rm(folder, { recursive: true });
  };
}
