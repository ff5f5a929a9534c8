import { once } from 'node:events';
import type { AddressInfo } from 'node:net';

import { expect } from '@playwright/test';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

import { find } from './server';

/** A real SMTP server on loopback that keeps what it gets. */
export class Mailbox {
  private readonly received: { to: string[]; mail: ParsedMail }[] = [];
  private readonly smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: (stream, { envelope }, done) => {
      simpleParser(stream).then((mail) => {
        this.received.push({ to: envelope.rcptTo.map(({ address }) => address), mail });
        done();
      }, done);
    },
  });

  static async start(): Promise<Mailbox> {
    const mailbox = new Mailbox();
    await once(mailbox.smtp.listen(0, '127.0.0.1'), 'listening');
    return mailbox;
  }

  get url(): string {
    return `smtp://127.0.0.1:${(this.smtp.server.address() as AddressInfo).port}`;
  }

  /** Waits for a message, and takes it out of the box. */
  async take(address: string, subject: RegExp): Promise<ParsedMail> {
    const position = () => this.received.findIndex(({ to, mail }) => to.includes(address) && subject.test(mail.subject ?? ''));
    await expect.poll(position, `mail to ${address} about ${subject}`).not.toBe(-1);
    return this.received.splice(position(), 1)[0].mail;
  }

  async takeLink(address: string, subject: RegExp): Promise<string> {
    return find((await this.take(address, subject)).text ?? '', /http\S+token=[\w-]+/);
  }

  /** Waits for at least this many different subjects, and empties the box. */
  async takeAll(subjects: number): Promise<ParsedMail[]> {
    await expect.poll(() => new Set(this.received.map(({ mail }) => mail.subject)).size, 'subjects').toBeGreaterThanOrEqual(subjects);
    return this.received.splice(0).map(({ mail }) => mail);
  }

  /** Waits for a link to this page, in whatever language, and leaves its message in the box. */
  async linkTo(path: string, address: string): Promise<string> {
    const pattern = new RegExp(`http\\S+${path}\\?token=[\\w-]+`);
    const text = () => this.received.find(({ to, mail }) => to.includes(address) && pattern.test(mail.text ?? ''))?.mail.text;
    await expect.poll(text, `mail to ${address} with a link to ${path}`).toBeDefined();
    return find(text()!, pattern);
  }

  stop(): Promise<void> {
    return new Promise((closed) => this.smtp.close(closed));
  }
}
