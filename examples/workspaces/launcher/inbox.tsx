// A mail server that delivers nothing, and shows what it gets on a page.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { html } from 'hono/html';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

const STYLE = 'max-width: 44rem; margin: auto; padding: 1rem; font: 1rem/1.5 system-ui; overflow-wrap: anywhere';

const withLinks = (text: string) => text.split(/(https?:\/\/\S+)/).map((part, index) => (index % 2 ? <a href={part}>{part}</a> : part));

/** Gives the URL of its SMTP side. */
export async function startInbox(port: number): Promise<string> {
  const mails: { to: string; subject: string; text: string }[] = [];

  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData(stream, { envelope }, done) {
      buffer(stream).then((raw) => PostalMime.parse(raw)).then(({ subject = '', text = '' }) => {
        const to = envelope.rcptTo.map(({ address }) => address).join(', ');
        mails.unshift({ to, subject, text });
        console.log(`Mail to ${to} is at http://localhost:${port}`);
        done();
      }, done);
    },
  }).on('error', console.error);

  const inbox = new Hono().get('/', (c) => c.html(html`<!doctype html>${(
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Inbox</title>
        <link rel="icon" href="data:," />
      </head>
      <body style={STYLE}>
        <h1>Inbox</h1>
        <p>Everyone’s mail, newest first. <a href="/">Reload</a></p>
        {mails.map(({ to, subject, text }) => (
          <article style="border-top: 1px solid">
            <h2>{subject}</h2>
            <p>To {to}</p>
            <p style="white-space: pre-wrap">{withLinks(text)}</p>
          </article>
        ))}
      </body>
    </html>
  )}`));

  await once(serve({ fetch: inbox.fetch, hostname: '127.0.0.1', port }), 'listening');
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
}
