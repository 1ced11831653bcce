import './avatar.css';

export interface Person {
  username: string;
  firstName?: string | null;
  lastName?: string | null;
  avatarUrl?: string | null;
}

export const nameOf = ({ firstName, lastName, username }: Person) =>
  [firstName, lastName].filter(Boolean).join(' ') || username;

/** With its accents, which Yoruba and others write as separate characters. */
const initialOf = (name?: string | null) => name?.match(/\p{L}\p{M}*/u)?.[0] ?? '';

const initialsOf = ({ firstName, lastName, username }: Person) =>
  (initialOf(firstName) + initialOf(lastName) || initialOf(username)).toUpperCase();

/** The page may be open at another address than PUBLIC_URL, and takes images only from its own. */
const pathOf = (url: string) => new URL(url).pathname;

/** The picture or the initials. It is decoration: put the name beside it. */
export const Avatar = ({ person, size }: { person: Person; size?: 'small' | 'large' }) => (
  <span class="avatar" data-size={size} aria-hidden="true">
    {person.avatarUrl ? <img src={pathOf(person.avatarUrl)} alt="" /> : initialsOf(person)}
  </span>
);
