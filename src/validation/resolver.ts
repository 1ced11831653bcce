import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow, Stream } from '../api/operations.js';
import { UserKind } from '../rules/vocabulary.js';
import type { LiveChecks } from './live-checks.js';
import { FieldCheck, FormCheck, SignUpDraft, SignUpRules } from './types.js';

@Resolver()
export class ValidationResolver {
  constructor(private readonly checks: LiveChecks) {}

  @Allow('anyone')
  @Query(() => SignUpRules, { description: "The institution's rules for signing up." })
  signUpRules(): SignUpRules {
    return this.checks.signUpRules();
  }

  @Allow('anyone')
  @Query(() => FieldCheck, {
    description: 'Judges a matriculation number, and whether it is free.',
  })
  checkUsername(
    @Arg('username', () => String, { description: 'As typed so far.' })
    username: string,
    @Ctx('caller') caller: Caller,
  ): Promise<FieldCheck> {
    return this.checks.checkUnique('username', username, UserKind.STUDENT, caller);
  }

  @Allow('anyone')
  @Query(() => FieldCheck, { description: 'Judges an address, and whether it is free.' })
  checkEmail(
    @Arg('email', () => String, { description: 'As typed so far.' })
    email: string,
    @Arg('kind', () => UserKind, { description: 'Whose domains apply.' })
    kind: UserKind,
    @Ctx('caller') caller: Caller,
  ): Promise<FieldCheck> {
    return this.checks.checkUnique('email', email, kind, caller);
  }

  @Allow('anyone')
  @Query(() => FieldCheck, { description: 'Judges a password, and scores its strength.' })
  checkPassword(
    @Arg('password', () => String, { description: 'As typed so far.' })
    password: string,
    @Arg('related', () => [String], {
      nullable: true,
      description: "The person's names, username and email, which it must not resemble.",
    })
    related: string[] | null | undefined,
    @Ctx('caller') caller: Caller,
  ): Promise<FieldCheck> {
    return this.checks.checkPassword(password, related ?? [], caller);
  }

  @Allow('anyone')
  @Query(() => FormCheck, { description: 'Judges a whole sign-up form.' })
  checkSignUp(
    @Arg('draft', () => SignUpDraft, { description: 'The form so far.' })
    draft: SignUpDraft,
    @Ctx('caller') caller: Caller,
  ): Promise<FormCheck> {
    return this.checks.checkForm(draft, caller);
  }

  @Allow('anyone')
  @Stream(() => FormCheck, {
    description:
      'Emits the verdict at once, and again whenever it changes, as when someone else takes the username. Subscribe anew with each edit.',
  })
  signUpFeedback(
    @Arg('draft', () => SignUpDraft, { description: 'The form so far.' })
    draft: SignUpDraft,
    @Ctx('caller') caller: Caller,
  ): Promise<AsyncIterable<FormCheck>> {
    return this.checks.watchForm(draft, caller);
  }
}
