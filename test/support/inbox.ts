import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { eventually } from './eventually.js';

export interface Mail {
  to: string;
  from: string;
  subject: string;
  text: string;
  html: string;
  /** The first link that holds a token, or ''. */
  link: string;
  token: string;
}

/** A real SMTP server on loopback that keeps what it is sent. */
export class Inbox {
  readonly all: Mail[] = [];
  /** Set this to answer recipients with an SMTP error. */
  refusal?: { code: number; message: string };
  private readonly read = new Set<Mail>();
  private readonly server: SMTPServer;

  private constructor(options: SMTPServerOptions) {
    this.server = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 100,
      onRcptTo: (_address, _session, done) =>
        done(
          this.refusal &&
            Object.assign(new Error(this.refusal.message), { responseCode: this.refusal.code }),
        ),
      onData: (stream, { envelope }, done) => {
        simpleParser(stream).then(({ from, subject = '', text = '', html }) => {
          const [link = '', token = ''] = /\S+token=([\w-]+)\S*/.exec(text) ?? [];
          for (const { address: to } of envelope.rcptTo) {
            this.all.push({
              to,
              from: from?.text ?? '',
              subject,
              text,
              html: html || '',
              link,
              token,
            });
          }
          done();
        }, done);
      },
      ...options,
    });
    // A worker that is killed resets its connection.
    this.server.on('error', () => undefined);
  }

  static async open(options: SMTPServerOptions = {}): Promise<Inbox> {
    const inbox = new Inbox(options);
    await new Promise<void>((resolve) => inbox.server.listen(0, '127.0.0.1', resolve));
    return inbox;
  }

  get url(): string {
    return `smtp://127.0.0.1:${(this.server.server.address() as AddressInfo).port}`;
  }

  to(address: string): Mail[] {
    return this.all.filter(({ to }) => to === address);
  }

  /** Waits for a mail to this address that the test has not read yet. */
  next(address: string, subject = /./): Promise<Mail> {
    return eventually(() => {
      const mail = this.to(address).find((it) => !this.read.has(it) && subject.test(it.subject));
      if (!mail) throw new Error(`No new mail to ${address} matches ${subject}`);
      this.read.add(mail);
      return mail;
    });
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.server.close(resolve));
  }
}
