import { createHash, randomUUID } from 'node:crypto';
import type { Actor } from '../audit/audit.js';
import { lecturerUsername, usernameKey } from '../rules/username.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { batchesOf, type Candidate, type Past, type Person, problem } from './candidate.js';
import type { Holder, Holders } from './holders.js';

export enum ImportAction {
  CREATE = 'create',
  UPDATE = 'update',
  SKIP = 'skip',
  ERROR = 'error',
}

/** What is to be done about a row. Its values are those that the account would have after it. */
export interface Step extends Person, Pick<Candidate, 'line' | 'errors'> {
  action: ImportAction;
  id?: string;
  past?: Past;
  /** The account that is updated, as it was read. */
  before?: Holder;
  /** Unconfirmed sign-ups that make way. */
  displaces?: Holder[];
}

export const PROFILE = ['firstName', 'lastName', 'gender', 'level', 'title'] as const;

const keysOf = ({ username, email, past }: Candidate) => ({
  username: username && usernameKey(username),
  email,
  id: past?.id,
});

const isRepeat = (a: Candidate, b: Candidate) =>
  !a.past && (['kind', 'username', 'email', ...PROFILE] as const).every((it) => a[it] === b[it]);

/**
 * Gives an error to every row that shares a name with another, since nothing says which is right.
 * Returns the rows that only repeat an earlier one.
 */
export async function markDuplicates(candidates: Candidate[]): Promise<Set<Candidate>> {
  const repeats = new Set<Candidate>();
  for (const field of ['email', 'username', 'id'] as const) {
    const firsts = new Map<string, Candidate>();
    const mark = (row: Candidate, { line }: Candidate) => {
      if (row.errors.some((it) => it.field === field && it.code === ErrorCode.DUPLICATE)) return;
      row.errors.push(problem(field, ErrorCode.DUPLICATE, `Line ${line} has the same ${field}.`));
    };
    for await (const batch of batchesOf(candidates)) {
      for (const candidate of batch) {
        const key = keysOf(candidate)[field];
        if (!key || repeats.has(candidate)) continue;
        const first = firsts.get(key);
        if (!first) firsts.set(key, candidate);
        else if (isRepeat(candidate, first)) repeats.add(candidate);
        else {
          mark(first, candidate);
          mark(candidate, first);
        }
      }
    }
  }
  return repeats;
}

function stepFor(row: Candidate, action: ImportAction, person: Person = row): Step {
  const { kind, username, email, firstName, lastName, gender, level, title } = person;
  const { line, errors } = row;
  return { line, action, kind, username, email, firstName, lastName, gender, level, title, errors };
}

const failing = (row: Candidate, errors: Step['errors']): Step => ({
  ...stepFor(row, ImportAction.ERROR),
  errors: [...row.errors, ...errors],
});

/** An import never changes a username, address or kind: that would hand an account to another. */
function conflictOf(row: Candidate, byName?: Holder, byEmail?: Holder) {
  const taken = (field: string, message: string) => problem(field, ErrorCode.TAKEN, message);
  if (byName && byEmail && byName !== byEmail)
    return taken('email', 'The username and the address belong to two different accounts.');
  if (byName && !byEmail)
    return taken('username', 'An account with another address has this username.');
  if (byEmail && !byName && row.username)
    return taken('email', 'An account with another username has this address.');
  if (byEmail && byEmail.kind !== row.kind)
    return taken('kind', `This address belongs to a ${byEmail.kind?.toLowerCase()}.`);
  return undefined;
}

function revise(row: Candidate, account: Holder, actor: Actor): Step {
  if (row.past) return stepFor(row, ImportAction.SKIP, account);
  // Level and title are the registry's to say. The rest is the person's, once they have come in.
  const changed = PROFILE.filter(
    (field) =>
      row[field] !== null &&
      row[field] !== account[field] &&
      (field === 'level' || field === 'title' || !account.confirmed || account[field] === null),
  );
  if (changed.length === 0) return stepFor(row, ImportAction.SKIP, account);
  const objections = row.objections.filter(({ field }) => changed.some((it) => it === field));
  if (objections.length > 0) return failing(row, objections);
  if (account.superuser && actor.user && !actor.user.superuser) {
    const message = "Only a superuser can change a superuser's account.";
    return failing(row, [problem(null, ErrorCode.TAKEN, message)]);
  }
  const changes = Object.fromEntries(changed.map((field) => [field, row[field]]));
  const step = stepFor(row, ImportAction.UPDATE, { ...account, ...changes });
  return Object.assign(step, { id: account.id, before: account });
}

function decide(row: Candidate, holders: Map<string, Holder>, actor: Actor): Step {
  if (row.errors.length > 0 || !row.email) return failing(row, row.objections);
  const { username, email, id } = keysOf(row);
  const same = id && holders.get(`id ${id}`);
  if (same) return stepFor(row, ImportAction.SKIP, same);

  // Anyone can sign up under another's names, so such an account is never adopted: its password
  // may be a stranger's.
  const met = [
    username ? holders.get(`username ${username}`) : undefined,
    holders.get(`email ${email}`),
  ];
  const [byName, byEmail] = met.map((holder) => (holder?.provisional ? undefined : holder));
  const conflict = conflictOf(row, byName, byEmail);
  if (conflict) return failing(row, [conflict]);
  if (byEmail) return revise(row, byEmail, actor);
  if (row.objections.length > 0) return failing(row, row.objections);
  const step = Object.assign(stepFor(row, ImportAction.CREATE), { id: id ?? randomUUID() });
  if (row.past) step.past = row.past;
  if (met.some(Boolean)) step.displaces = met.filter((holder) => holder !== undefined);
  return step;
}

/** The digits follow from the address, so that a dry run shows the name that will be given. */
async function nameTheNameless(steps: Step[], holders: Holders): Promise<void> {
  const nameless = steps.filter((it) => it.action === ImportAction.CREATE && !it.username);
  if (nameless.length === 0) return;
  const used = new Set(steps.map(({ username }) => usernameKey(username ?? '')));
  for await (let waiting of batchesOf(nameless)) {
    for (let least = 100; waiting.length > 0; least *= 10) {
      for (const step of waiting) {
        const email = step.email ?? '';
        const seed = createHash('sha256').update(email).digest().readUInt32BE();
        step.username = lecturerUsername(email, least + (seed % (9 * least)));
      }
      const held = await holders.of(waiting);
      waiting = waiting.filter(({ username }) => {
        const key = usernameKey(username ?? '');
        const clashes = used.has(key) || held.has(`username ${key}`);
        used.add(key);
        return clashes;
      });
    }
  }
}

/** Decides each row against the accounts that exist. It changes nothing. */
export async function plan(
  candidates: Candidate[],
  repeats: Set<Candidate>,
  holders: Holders,
  actor: Actor,
  advance: (rows: number) => void,
): Promise<Step[]> {
  const steps: Step[] = [];
  for await (const batch of batchesOf(candidates)) {
    const held = await holders.of(batch.filter(({ errors }) => errors.length === 0));
    for (const row of batch) {
      const step = decide(row, held, actor);
      const repeated = repeats.has(row) && step.action !== ImportAction.ERROR;
      steps.push(repeated ? stepFor(row, ImportAction.SKIP, step) : step);
    }
    advance(batch.length);
  }
  await nameTheNameless(steps, holders);
  return steps;
}
