import { domainToUnicode } from 'node:url';
import { emailTopic, usernameTopic } from '../accounts/topics.js';
import type { Caller } from '../api/caller.js';
import type { Breaches } from '../hashing/breaches.js';
import type { Clock } from '../platform/clock.js';
import type { Events } from '../platform/events.js';
import type { Settings } from '../platform/settings/settings.js';
import { watch } from '../platform/watch.js';
import { normaliseEmail } from '../rules/email.js';
import type { Rules } from '../rules/rules.js';
import { passwordStrength } from '../rules/strength.js';
import { usernameKey } from '../rules/username.js';
import type { Verdict } from '../rules/verdict.js';
import { SignUpPolicy, UserKind } from '../rules/vocabulary.js';
import {
  type Availability,
  availabilityRule,
  type Standings,
  type UniqueField,
} from '../signup/availability.js';
import { networkOf, type Throttle } from '../throttling/throttle.js';
import type { FieldCheck, FormCheck, SignUpDraft, SignUpRules } from './types.js';

type DraftField = Exclude<keyof SignUpDraft, 'kind'>;

const FIELDS_OF: Record<UserKind, DraftField[]> = {
  STUDENT: [
    'username',
    'email',
    'firstName',
    'lastName',
    'level',
    'gender',
    'password',
    'passwordConfirmation',
  ],
  LECTURER: ['email'],
};

/** A draft under the rules alone, which don't change while it is watched. */
interface Judged {
  form: SignUpDraft;
  fields: FieldCheck[];
  /** The fields that break a rule, or are needed and missing. */
  broken: Set<string>;
}

function toFieldCheck(field: string, { outcomes, problems }: Verdict): FieldCheck {
  const errors = problems.map(({ code, message }) => ({ field, code, message }));
  return {
    field,
    valid: errors.length === 0,
    available: null,
    strength: null,
    rules: outcomes,
    errors,
  };
}

/** A password that is refused never shows as better than weak. */
const withStrength = (check: FieldCheck, password: string): FieldCheck => ({
  ...check,
  strength: Math.min(passwordStrength(password), check.valid ? 4 : 1),
});

export class LiveChecks {
  constructor(
    private readonly settings: Settings,
    private readonly rules: Rules,
    private readonly availability: Availability,
    private readonly breaches: Breaches,
    private readonly throttle: Throttle,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {}

  signUpRules(): SignUpRules {
    const { settings } = this;
    return {
      institution: settings.INSTITUTION,
      studentUsernamePrefixes: settings.STUDENT_USERNAME_PREFIXES,
      studentUsernameMinLength: settings.STUDENT_USERNAME_MIN_LENGTH,
      studentEmailDomains: settings.STUDENT_EMAIL_DOMAINS.map((name) => domainToUnicode(name)),
      lecturerEmailDomains: settings.LECTURER_EMAIL_DOMAINS.map((name) => domainToUnicode(name)),
      levels: settings.LEVELS,
      titles: settings.TITLES,
      passwordMinLength: settings.PASSWORD_MIN_LENGTH,
      studentPolicy: this.rules.policy(UserKind.STUDENT),
      lecturerPolicy: this.rules.policy(UserKind.LECTURER),
    };
  }

  async checkUnique(
    field: UniqueField,
    value: string,
    kind: UserKind,
    caller: Caller,
  ): Promise<FieldCheck> {
    await this.count(caller);
    const form = { kind, [field]: value };
    const check = toFieldCheck(field, this.rules.check(field, form));
    const standings = await this.availability.of(form, new Set(check.valid ? [] : [field]));
    return this.withAvailability(check, standings);
  }

  async checkPassword(password: string, related: string[], caller: Caller): Promise<FieldCheck> {
    await this.count(caller);
    return this.toPasswordCheck(password, this.rules.checkPassword(password, related));
  }

  async checkForm(draft: SignUpDraft, caller: Caller): Promise<FormCheck> {
    await this.count(caller);
    const judged = await this.judge(draft);
    return this.toFormCheck(judged, await this.availability.of(judged.form, judged.broken));
  }

  /** Wakes only for the draft's own username and address, and when a hold on one runs out. */
  async watchForm(draft: SignUpDraft, caller: Caller): Promise<AsyncIterable<FormCheck>> {
    await this.count(caller);
    const judged = await this.judge(draft);
    const { form, broken } = judged;
    const topics = [
      form.username && !broken.has('username') && usernameTopic(usernameKey(form.username)),
      form.email && !broken.has('email') && emailTopic(normaliseEmail(form.email)),
    ].filter((topic) => typeof topic === 'string');

    let wake = () => {};
    let alarms: (() => void)[] = [];
    const cancelAlarms = () => alarms.forEach((cancel) => cancel());
    return watch({
      listen: (listener) => {
        wake = listener;
        const stopListening = this.events.listen(topics, listener);
        return () => {
          stopListening();
          cancelAlarms();
        };
      },
      read: async () => {
        const standings = await this.availability.of(form, broken);
        cancelAlarms();
        alarms = [standings.username?.until, standings.email?.until].flatMap((until) =>
          until ? [this.clock.at(until, wake)] : [],
        );
        return this.toFormCheck(judged, standings);
      },
    });
  }

  private count(caller: Caller): Promise<void> {
    return this.throttle.spend('LIMIT_CHECKS_PER_ADDRESS', networkOf(caller));
  }

  /** As on submit, only a password that keeps the other rules is looked for in breaches. */
  private async toPasswordCheck(password: string, verdict: Verdict): Promise<FieldCheck> {
    const breach = verdict.problems.length === 0 && (await this.breaches.judge(password));
    const whole = breach
      ? { outcomes: [...verdict.outcomes, breach], problems: breach.passed ? [] : [breach] }
      : verdict;
    return withStrength(toFieldCheck('password', whole), password);
  }

  private async judge(draft: SignUpDraft): Promise<Judged> {
    const form = draft.kind === UserKind.STUDENT ? draft : { kind: draft.kind, email: draft.email };
    const fields: FieldCheck[] = [];
    const closed = this.rules.policy(draft.kind) === SignUpPolicy.INVITATION;
    const broken = new Set<string>(closed ? ['kind'] : []);
    for (const field of FIELDS_OF[draft.kind]) {
      const value = draft[field];
      if (typeof value !== 'string') {
        if (field !== 'passwordConfirmation') broken.add(field);
        continue;
      }
      const verdict = this.rules.check(field, form);
      const check =
        field === 'password'
          ? await this.toPasswordCheck(value, verdict)
          : toFieldCheck(field, verdict);
      fields.push(check);
      if (!check.valid) broken.add(field);
    }
    return { form, fields, broken };
  }

  private toFormCheck({ fields, broken }: Judged, standings: Standings): FormCheck {
    const checked = fields.map((check) => this.withAvailability(check, standings));
    return { valid: broken.size === 0 && checked.every(({ valid }) => valid), fields: checked };
  }

  private withAvailability(check: FieldCheck, standings: Standings): FieldCheck {
    const { field } = check;
    if ((field !== 'username' && field !== 'email') || !this.availability.tells(field))
      return check;
    const available = standings[field]?.available ?? null;
    const outcome = availabilityRule(field, available === true);
    const { code, message } = outcome;
    return {
      ...check,
      valid: available === true,
      available,
      rules: [...check.rules, outcome],
      errors: available === false ? [{ field, code, message }] : check.errors,
    };
  }
}
