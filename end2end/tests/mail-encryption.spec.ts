import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';

import { expect, test } from '@playwright/test';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';

import { startServer } from '../support/server';

const PASSWORD = 'pass word/ü';

test('mail and its password go only over TLS that the system trusts, where that is asked for', async ({}, info) => {
  const certify = async (name: string) => {
    const [key, cert] = [info.outputPath(`${name}.key`), info.outputPath(`${name}.pem`)];
    const request = 'req -x509 -nodes -days 1 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -addext basicConstraints=CA:FALSE';
    const subject = ['-subj', `/CN=${name}`, '-addext', 'subjectAltName=IP:127.0.0.1'];
    await promisify(execFile)('openssl', [...request.split(' '), ...subject, '-keyout', key, '-out', cert]);
    return { key: await readFile(key), cert: await readFile(cert) };
  };
  const [trusted, stranger] = [await certify('trusted'), await certify('stranger')];
  const rolecall = await startServer('serve', { SSL_CERT_FILE: info.outputPath('trusted.pem') });

  /** What the mail server saw, and what the command said if it failed. */
  const send = async (url: string, options: SMTPServerOptions) => {
    const seen: string[] = [];
    const smtp = new SMTPServer({
      ...trusted,
      disableReverseLookup: true,
      allowInsecureAuth: true,
      closeTimeout: 100,
      onAuth: ({ method, password }, { secure }, done) => {
        seen.push(`${method} ${secure ? 'encrypted' : 'in the clear'}`);
        done(password === PASSWORD ? null : new Error('wrong password'), { user: 'mailer' });
      },
      onData: (stream, _, done) => {
        seen.push('message');
        stream.on('end', () => done()).resume();
      },
      ...options,
    });
    // A handshake that Rolecall breaks off.
    smtp.on('error', () => {});
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    const { port } = smtp.server.address() as AddressInfo;
    const filled = url.replace('LOGIN', `mailer:${encodeURIComponent(PASSWORD)}`).replace('PORT', String(port));
    await rolecall.run('mail-test', 'a@example.com', '--smtp-url', filled).catch(({ stderr }: { stderr: string }) => seen.push(stderr));
    await new Promise<void>((closed) => smtp.close(closed));
    return seen.join(', ');
  };

  try {
    const [implicit, required, opportunistic] = ['smtps://LOGIN@127.0.0.1:PORT', ...['required', 'opportunistic'].map((tls) => `smtp://LOGIN@127.0.0.1:PORT?tls=${tls}`)];
    expect(await send(implicit, { secure: true })).toBe('PLAIN encrypted, message');
    expect(await send(required, { authMethods: ['LOGIN'] })).toBe('LOGIN encrypted, message');
    expect(await send(opportunistic, {})).toBe('PLAIN encrypted, message');
    expect(await send(opportunistic, { hideSTARTTLS: true })).toBe('PLAIN in the clear, message');
    expect(await send(required, { hideSTARTTLS: true })).toMatch(/^error: .*does not offer STARTTLS/);
    expect(await send(required, stranger)).toMatch(/^error: .*At TLS.*certificate/);
    expect(await send(implicit, { secure: true, ...stranger })).toMatch(/^error: .*At TLS.*certificate/);
    expect(await send(required.replace('127.0.0.1', 'localhost'), {})).toMatch(/^error: .*At TLS.*not valid for name/);
  } finally {
    await rolecall.stop();
  }
});
