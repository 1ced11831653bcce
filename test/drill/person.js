import { REFRESH_GRACE_SECONDS } from './site.js';

const PASSWORDS = ['river kettle 41', 'copper lantern 73'];
const BUSY_TRIES = 5;

/** A student, who remembers all that the service has acknowledged. */
export class Person {
  password = PASSWORDS[0];
  acknowledged = false;
  confirmed = false;
  /** How often each link that was tried has worked. */
  links = new Map();
  endedSessions = [];
  /** Refusals of a session that nobody had ended. */
  signedOut = 0;
  /** Sessions ended by design, as a refresh was repeated past its grace. */
  lateRepeats = 0;

  constructor(number, client, smtp) {
    Object.assign(this, { client, smtp });
    this.username = `CPE/40/${10_000 + number}`;
    this.email = `student${number}@futa.edu.ng`;
    this.address = `10.0.${number >> 8}.${number & 255}`;
  }

  /** Nobody asks for a mail again, as that would hide a lost one. */
  async journey(clicksTwice) {
    await this.signUp();
    await this.confirm(clicksTwice);
    await this.logIn();
    await this.refresh();
    await this.logOut();
    await this.logIn();
    await this.#expect('askReset', { input: { email: this.email } });
    const token = await this.smtp.token('reset-password', this.email);
    await this.refresh();
    await this.#follow('reset', { token, password: PASSWORDS[1] }, clicksTwice);
    this.password = PASSWORDS[1];
    this.endedSessions.push(this.session);
    await this.logIn();
    this.finished = true;
  }

  async signUp() {
    const { username, email, password } = this;
    const profile = { firstName: 'Chiamaka', lastName: 'Okafor', level: '200L', gender: 'FEMALE' };
    const input = { username, email, password, ...profile };
    const { code, receipt } = await this.#expect('signUp', { input }, 'TAKEN');
    this.acknowledged = code === 'OK';
    this.receipt = receipt;
  }

  async confirm(clicksTwice = false) {
    const token = await this.smtp.token('activate', this.email);
    await this.#follow('activate', { token }, clicksTwice);
    this.confirmed = true;
  }

  async logIn() {
    this.session = (await this.#expect('login', { input: this.credentials })).tokens;
  }

  async refresh() {
    const began = Date.now();
    const input = { refreshToken: this.session.refreshToken };
    const { code, tokens, repeated } = await this.insist('refresh', { input });
    if (code === 'OK') return void (this.session = tokens);
    const late = repeated && Date.now() - began > REFRESH_GRACE_SECONDS * 1000;
    if (late && code === 'TOKEN_INVALID') this.lateRepeats++;
    else this.signedOut++;
    this.endedSessions.push(this.session);
    await this.logIn();
  }

  async logOut() {
    await this.#expect('logout', { bearer: this.session.accessToken }, 'UNAUTHENTICATED');
    this.endedSessions.push(this.session);
    this.session = undefined;
  }

  get credentials() {
    return { identifier: this.username, password: this.password };
  }

  ask(api, operation, options) {
    return this.client.ask(api, operation, { address: this.address, ...options });
  }

  /** Stays with one instance, and bears with a few refusals from one that the crowd keeps busy. */
  async askAgain(api, operation, options) {
    for (let tries = 1; ; tries++) {
      const answer = await this.ask(api, operation, options);
      if (answer.code !== 'UNAVAILABLE' || tries === BUSY_TRIES) return answer;
    }
  }

  insist(operation, options) {
    return this.client.insist(operation, { address: this.address, ...options });
  }

  /** A link that is refused after a lost answer has worked once, which the next login proves. */
  async #follow(operation, input, twice) {
    const clicks = Array.from({ length: twice ? 2 : 1 }, () => this.insist(operation, { input }));
    const answers = await Promise.all(clicks);
    const worked = answers.filter(({ code }) => code === 'OK').length;
    const unseen = answers.some(({ code, repeated }) => repeated && code === 'TOKEN_INVALID');
    if (!worked && !unseen) throw new Error(`${this.email}: ${operation} got ${answers[0].code}`);
    this.links.set(input.token, { operation, input, worked: worked || 1 });
  }

  /** `ifDone` is the refusal that a repeat gets when an earlier try took effect. */
  async #expect(operation, options, ifDone) {
    const answer = await this.insist(operation, options);
    if (answer.code === 'OK' || (answer.repeated && answer.code === ifDone)) return answer;
    throw new Error(`${this.email}: ${operation} got ${answer.code}`);
  }
}
