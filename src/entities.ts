import { Lecturer, Student, User } from './accounts/user.js';
import { Link } from './links/link.js';
import { OutboxMail } from './mail/outbox-mail.js';
import { RefreshToken, Session } from './sessions/session.js';
import { SigningKey } from './sessions/signing-keys.js';

/** Every table. A change to one needs a migration, and a test says which. */
export const entities = [
  User,
  Student,
  Lecturer,
  Link,
  Session,
  RefreshToken,
  SigningKey,
  OutboxMail,
];
