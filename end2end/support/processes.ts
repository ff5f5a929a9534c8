import { execFile, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export function findProgram(...names: string[]): string {
  // Debian keeps nginx off an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on PATH.`);
  return found;
}

export async function freePort(): Promise<number> {
  const { stdout } = await promisify(execFile)(join(import.meta.dirname, '../../scripts/free_port.py'));
  return Number(stdout);
}

export interface Daemon {
  output(): string;
  stop(): Promise<void>;
}

/** Resolves once the program has printed something that matches `ready`. */
export async function startDaemon(program: string, args: string[], ready: RegExp, env = process.env): Promise<Daemon> {
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise((resolve) => child.on('close', resolve));
  let output = '';
  // Or one that never gets ready would outlive its test.
  const deadline = setTimeout(() => child.kill(), 60_000);
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        if (ready.test(output)) resolve();
      });
    }
    child.on('error', reject).on('close', () => reject(new Error(`${program} stopped:\n${output}`)));
  }).finally(() => clearTimeout(deadline));
  return {
    output: () => output,
    stop: async () => {
      child.kill();
      await ended;
    },
  };
}
