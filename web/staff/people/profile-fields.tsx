import { useQuery } from '../../api/use-query.js';
import { StaffProfileOptionsDocument, type UserKind } from '../../generated/operations.js';
import { Input, type Options } from '../parts/inputs.js';
import { Loaded } from '../parts/loaded.js';
import { oneOf } from '../route.js';

const GENDERS = { FEMALE: 'Female', MALE: 'Male', UNDISCLOSED: 'Undisclosed' };

type Name =
  'username' | 'email' | 'firstName' | 'lastName' | 'gender' | 'level' | 'title' | 'biography';

/** Only the fields that were edited, so that saving never undoes someone else's change. */
export type Edits = Partial<Record<Name, string>>;

export const inputOf = (edits: Edits) => ({
  ...edits,
  gender: oneOf(GENDERS, edits.gender ?? null),
});

interface Props {
  kind: UserKind;
  /** Left out for a new account. */
  saved?: Partial<Record<Name, string | null>>;
  edits: Edits;
  onEdits: (edits: Edits) => void;
  withUsername: boolean;
  withEmail: boolean;
}

export function ProfileFields({ kind, saved, edits, onEdits, withUsername, withEmail }: Props) {
  const query = useQuery(StaffProfileOptionsDocument, {});
  const student = kind === 'STUDENT';
  const bind = (name: Name) => ({
    name,
    value: edits[name] ?? saved?.[name] ?? '',
    onValue: (value: string) => {
      const next = { ...edits, [name]: value };
      if (value === (saved?.[name] ?? '')) delete next[name];
      onEdits(next);
    },
  });
  // An imported account may hold a value that is not on offer, and the API can't unset one.
  const choices = (name: Name, offered: Options): Options => {
    const now = saved?.[name] ?? '';
    return offered.some(([value]) => value === now)
      ? offered
      : [[now, now || 'Not given'], ...offered];
  };
  const plain = (values: string[]): Options => values.map((value) => [value, value]);

  return (
    <Loaded query={query}>
      {({ signUpRules: { levels, titles } }) => (
        <div class="columns">
          {withUsername && (
            <Input
              label={student ? 'Matriculation number' : 'Username'}
              required={student}
              hint={student || saved ? undefined : 'Leave it empty to have one made.'}
              {...bind('username')}
            />
          )}
          {withEmail && (
            <Input
              label="Email address"
              required
              hint={saved ? 'A change counts at once, with no confirmation.' : undefined}
              {...bind('email')}
            />
          )}
          <Input label="First name" {...bind('firstName')} />
          <Input label="Last name" {...bind('lastName')} />
          {student ? (
            <Input label="Level" options={choices('level', plain(levels))} {...bind('level')} />
          ) : (
            <Input label="Title" options={choices('title', plain(titles))} {...bind('title')} />
          )}
          <Input
            label="Gender"
            options={choices('gender', Object.entries(GENDERS))}
            {...bind('gender')}
          />
          {saved && <Input label="Biography" type="lines" {...bind('biography')} />}
        </div>
      )}
    </Loaded>
  );
}
