import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as checks from './checks.js';
import { Client } from './client.js';
import { breakOutbox, FAULTS } from './faults.js';
import { Person } from './person.js';
import { actAsOne } from './probes.js';

const AT_ONCE = 50;

/** With fewer people than this, faults are brief. */
const SHORT_BELOW = 500;

/** Sends a crowd through a site while its parts fail one after another, and checks what is left. */
export class Drill {
  report = new checks.Report();
  /** The crowd, and those who take part in a single check. */
  people = [];
  crowd = [];
  problems = [];
  killed = [];
  apis = [];
  workers = [];
  #underWay = new Set();
  #draws = 0;

  constructor(site, options) {
    Object.assign(this, { site, options, short: options.people < SHORT_BELOW });
  }

  async run() {
    const { site } = this;
    await site.open();
    const pair = (command, name) =>
      Promise.all([1, 2].map((n) => site.start(command, `${name}-${n}`)));
    [this.apis, this.workers] = await Promise.all([pair('start', 'api'), pair('worker', 'worker')]);
    this.client = new Client(this.apis);
    await checks.checkMigrations(this);

    const schedule = await this.#schedule();
    const lastWitness = await this.#witness();
    if (this.options.breakOutbox) await breakOutbox(site);
    await new Promise((done, abort) => this.#rush(schedule, abort).then(done, abort));

    await checks.checkRecovery(this);
    await checks.checkLinks(this);
    await checks.checkSessions(this);
    // Last, as it revokes the keys of every access token.
    await actAsOne(this, lastWitness);
    await checks.checkPeople(this);
    checks.checkRequests(this);
  }

  /** A whole number below the bound, from the seed. */
  random(bound, purpose = this.#draws++) {
    return (
      createHash('sha256').update(`${this.options.seed} ${purpose}`).digest().readUInt32BE() % bound
    );
  }

  /** Lets a fault last. */
  linger() {
    return sleep((this.short ? 500 : 3000) + this.random(1000));
  }

  newPerson() {
    const person = new Person(this.people.length, this.client, this.site.smtp);
    this.people.push(person);
    return person;
  }

  /** Starts someone on the whole journey. */
  admit(person = this.newPerson()) {
    const clicksTwice = this.random(4, person.email) === 0;
    const journey = this.attempt(person.journey(clicksTwice)).then(() =>
      this.#underWay.delete(journey),
    );
    this.#underWay.add(journey);
  }

  attempt(work) {
    return work.catch((error) => this.problems.push(error.message));
  }

  async #witness() {
    const person = this.newPerson();
    await person.signUp();
    await this.site.smtp.token('activate', person.email);
    return person;
  }

  /** Shuffles the faults, and gives each a stretch of the crowd in which to begin. */
  async #schedule() {
    const left = [...FAULTS];
    const stretch = Math.floor(this.options.people / (FAULTS.length + 1));
    const schedule = new Map();
    while (left.length > 0) {
      const [fault] = left.splice(this.random(left.length), 1);
      const at = (schedule.size + 1) * stretch + this.random(Math.ceil(stretch / 2));
      schedule.set(at, { ...fault, witness: fault.witness && (await this.#witness()) });
    }
    return schedule;
  }

  async #rush(schedule, abort) {
    let fault;
    for (let arrived = 0; arrived < this.options.people; arrived++) {
      while (this.#underWay.size >= AT_ONCE) await Promise.race(this.#underWay);
      const next = schedule.get(arrived);
      if (next) {
        await fault;
        this.report.note(`After ${arrived} people, ${this.#underWay.size} under way: ${next.name}`);
        fault = next.run(this, next.witness);
        // A fault that fails has not been undone, so there is no use in going on.
        fault.catch(abort);
      }
      const person = this.newPerson();
      this.crowd.push(person);
      this.admit(person);
    }
    await fault;
    await Promise.all(this.#underWay);
  }
}
