import type { User } from './user.js';

export const usernameTopic = (key: string) => `username:${key}`;
export const emailTopic = (email: string) => `email:${email}`;
export const accountTopic = (id: string) => `account:${id}`;
export const roleTopic = (id: string) => `role:${id}`;

/** What to announce when an account appears, disappears or changes its standing. */
export const topicsOf = (user: Pick<User, 'id' | 'usernameKey' | 'email'>) => [
  accountTopic(user.id),
  usernameTopic(user.usernameKey),
  emailTopic(user.email),
];
