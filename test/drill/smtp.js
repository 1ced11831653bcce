import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { until } from './waiting.js';

const ONLY_TEXT = { skipHtmlToText: true, skipTextToHtml: true, skipImageLinks: true };
const reply = (responseCode, text) => Object.assign(new Error(text), { responseCode });

/** An SMTP server on loopback that keeps the links it is sent, and misbehaves on demand. */
export class Smtp {
  /** `accept`, `hang`, `defer`, `refuse`, or `mute`: keep the mail and never say so. */
  mode = 'accept';
  mostConnections = Infinity;
  /** How often each mode has met a client. */
  met = { accept: 0, hang: 0, defer: 0, refuse: 0, mute: 0 };
  /** The names with which the senders of mail greeted. */
  senders = new Set();
  #links = new Map();
  #sockets = new Set();
  #admitted = new Set();

  #server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: ({ id }, done) => {
      if (this.#meets('refuse')) return done(reply(421, 'Not now'));
      if (this.#admitted.size >= this.mostConnections) return done(reply(421, 'Too many'));
      this.#admitted.add(id);
      done();
    },
    onClose: ({ id }) => this.#admitted.delete(id),
    onRcptTo: (_to, _session, done) => done(this.#meets('defer') ? reply(451, 'Later') : null),
    onData: (stream, { envelope, hostNameAppearsAs }, done) => {
      simpleParser(stream, ONLY_TEXT).then(({ text }) => {
        if (this.#meets('hang')) return;
        const [, page, token] = /\/([\w-]+)\?token=([\w-]+)/.exec(text) ?? [];
        const to = envelope.rcptTo[0].address;
        if (token) this.#links.set(`${page} ${to}`, [...this.tokens(page, to), token]);
        this.senders.add(hostNameAppearsAs);
        this.#meets('mute');
        if (this.#meets('accept')) done();
      }, done);
    },
  }).on('error', () => {});

  async listen() {
    const listener = this.#server.server.on('connection', (socket) => {
      this.#sockets.add(socket.setNoDelay());
      socket.once('close', () => this.#sockets.delete(socket));
    });
    this.#server.listen(0, '127.0.0.1');
    await once(listener, 'listening');
    this.url = `smtp://127.0.0.1:${listener.address().port}`;
  }

  /** The tokens of the links to a page that an address has had, oldest first. */
  tokens(page, to) {
    return this.#links.get(`${page} ${to}`) ?? [];
  }

  token(page, to) {
    return until(`the ${page} link of ${to}`, () => this.tokens(page, to)[0]);
  }

  cutConnections() {
    for (const socket of this.#sockets) socket.destroy();
  }

  close() {
    this.cutConnections();
    return new Promise((closed) => this.#server.close(closed));
  }

  #meets(mode) {
    if (this.mode === mode) this.met[mode]++;
    return this.mode === mode;
  }
}
