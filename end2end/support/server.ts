import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

import { type Daemon, startDaemon } from './processes';

const BINARY = resolve(process.env.ROLECALL_BIN ?? join(import.meta.dirname, '../../target/quick/rolecall'));
/** The last thing that each command prints as it starts. */
const READY = { serve: /setup\?token=\S+\n/, demo: /^ +viewer .+\n/m, 'demo --with-provider': /^ +viewer .+\n/m };

export type Command = keyof typeof READY;

export type Settings = Record<string, string>;

export interface Server extends Daemon {
  /** Where a browser reaches it. */
  origin: string;
  /** Its address on loopback, which needs no name resolved. */
  direct: string;
  /** What calls of its API ask for, which decides the language of the mail that they cause. */
  language?: string;
  /** Runs a command on the same installation. */
  run(...args: string[]): Promise<unknown>;
}

export function find(text: string, pattern: RegExp): string {
  const found = pattern.exec(text);
  if (!found) throw new Error(`Nothing matches ${pattern} in:\n${text}`);
  return found[1] ?? found[0];
}

export async function startServer(command: Command, settings: Settings = {}): Promise<Server> {
  const folder = await mkdtemp(join(tmpdir(), 'rolecall-end2end-'));
  // A developer's own settings could lead the tests to real data.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL$|JWT_SECRET$|ROLECALL_)/.test(name));
  const env = { ...Object.fromEntries(inherited), ROLECALL_DATA_DIR: folder, ROLECALL_LISTEN: '127.0.0.1:0', ...settings };
  const daemon = await startDaemon(BINARY, command.split(' '), READY[command], env);
  return {
    ...daemon,
    origin: find(daemon.output(), /(http:\S+?)(?:\/setup\?|, and is deleted)/),
    direct: `http://${find(daemon.output(), /127\.0\.0\.1:\d+/)}`,
    run: (...args) => promisify(execFile)(BINARY, args, { env }),
    stop: async () => {
      await daemon.stop();
      await rm(folder, { recursive: true });
    },
  };
}

export function firstRunLink(server: Server): string {
  return find(server.output(), /http\S+setup\?token=\S+/);
}
