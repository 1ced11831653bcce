import { once } from 'node:events';
import { clearTimeout } from 'node:timers';
import WebSocket from 'ws';
import { emailOf, firstNameOf, lastNameOf, usernameOf } from '../stage/people.js';

const PATIENCE = 30_000;
const WORDS = 'river Kettle mango 41 lantern Orbit 7 pepper cloud! zebra 2031 quiet'.split(' ');
const FEEDBACK = `subscription Feedback($draft: SignUpDraft!) { signUpFeedback(draft: $draft) {
  valid fields { field valid available strength rules { description passed } errors { message } } } }`;

const anyWord = () => WORDS[Math.floor(Math.random() * WORDS.length)];

/** A passphrase, typed as far as 4 to 24 characters. */
const anyPassword = () =>
  Array.from({ length: 6 }, anyWord)
    .join('-')
    .slice(0, 4 + Math.floor(Math.random() * 21));

/** An open sign-up form: one socket, and one subscription that each edit replaces. */
export class Form {
  #socket;
  #waiting;
  #edits = 0;

  constructor(port, people) {
    this.people = people;
    const fail = (error) => this.#waiting?.reject(error);
    this.#socket = new WebSocket(`ws://127.0.0.1:${port}/graphql`, 'graphql-transport-ws', {
      perMessageDeflate: false,
      handshakeTimeout: PATIENCE,
    })
      .on('message', (data) => this.#receive(JSON.parse(data)))
      .on('error', fail)
      .on('close', (code) => fail(new Error(`A form's socket closed with ${code}`)));
  }

  get isOpen() {
    return this.#socket.readyState === WebSocket.OPEN;
  }

  async open() {
    await once(this.#socket, 'open');
    await this.#exchange({ type: 'connection_init' });
    await this.edit();
  }

  /** Sends a whole new draft, which is the most work that a keystroke can cause. */
  async edit() {
    const { n, available } = this.people.anyCandidate();
    const draft = {
      kind: 'STUDENT',
      username: usernameOf(n),
      email: emailOf(n),
      firstName: firstNameOf(n),
      lastName: lastNameOf(n),
      level: '200L',
      gender: 'UNDISCLOSED',
      password: anyPassword(),
    };
    if (this.#edits > 0) this.#send({ type: 'complete', id: String(this.#edits) });
    const { payload } = await this.#exchange({
      type: 'subscribe',
      id: String(++this.#edits),
      payload: { query: FEEDBACK, variables: { draft } },
    });
    const fields = payload?.data?.signUpFeedback.fields ?? [];
    const { username, email, password } = Object.fromEntries(fields.map((it) => [it.field, it]));
    const isRight =
      username?.available === available &&
      email.available === available &&
      Number.isInteger(password.strength) &&
      (draft.password.length >= 8 || !password.valid);
    if (!isRight) throw new Error(`Wrong verdict: ${JSON.stringify(payload)?.slice(0, 300)}`);
  }

  close() {
    this.#socket.terminate();
  }

  #send(message) {
    this.#socket.send(JSON.stringify(message));
  }

  #exchange(message) {
    let timer;
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('A form got no answer')), PATIENCE);
      this.#waiting = { id: message.id, resolve, reject };
      this.#send(message);
    }).finally(() => clearTimeout(timer));
  }

  #receive(message) {
    if (message.type === 'ping') this.#send({ type: 'pong' });
    else if (message.id === this.#waiting?.id) this.#waiting.resolve(message);
  }
}
