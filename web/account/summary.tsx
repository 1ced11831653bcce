import type { Account } from '../../src/client/index.js';
import { Avatar, nameOf } from '../session/avatar.js';

/** Who this is. It heads the page. */
export const Summary = ({ user }: { user: Account }) => (
  <div class="panel summary">
    <Avatar person={user} size="large" />
    <div>
      <h1>
        {'title' in user && user.title && user.lastName && `${user.title} `}
        <bdi>{nameOf(user)}</bdi>
      </h1>
      <p class="note">
        {user.kind === 'STUDENT' ? 'Student' : 'Lecturer'} · {user.username}
      </p>
    </div>
    {user.biography && (
      <p class="biography" dir="auto">
        {user.biography}
      </p>
    )}
  </div>
);
