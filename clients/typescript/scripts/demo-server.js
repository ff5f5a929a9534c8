import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';

const BINARY = resolve(process.env.ROLECALL_BIN ?? join(import.meta.dirname, '../../../target/quick/rolecall'));
const STARTING_MS = 60_000;

/** Starts `rolecall demo` on a free loopback port. It deletes its data when it stops. */
export async function startDemo() {
  // A developer's own settings could lead it to real data.
  const server = spawn(BINARY, ['demo', '--listen', '127.0.0.1:0'], { env: {}, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = () => server.kill();
  process.once('exit', kill);
  const slow = setTimeout(kill, STARTING_MS);

  let output = '';
  await new Promise((ready, fail) => {
    const read = (chunk) => {
      output += chunk;
      if (/^ +viewer .+\n/m.test(output) && /127\.0\.0\.1:\d+\D/.test(output)) ready();
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('error', fail);
    server.once('exit', () => fail(new Error(`${BINARY} did not start:\n${output}`)));
  }).finally(() => clearTimeout(slow));
  for (const stream of [server.stdout, server.stderr]) stream.removeAllListeners('data').resume();

  const [, email, password] = /^ +superadmin +(\S+) +(\S+)/m.exec(output);
  return {
    url: `http://${/127\.0\.0\.1:\d+/.exec(output)[0]}`,
    superadmin: { email, password },
    async stop() {
      if (kill()) await once(server, 'exit');
    },
  };
}
