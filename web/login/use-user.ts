import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { destination, mustEnrol, withNext } from './destination.js';

/** Who is logged in, in any tab. Undefined until that is known, and null when it can't be. */
export function useUser(): Account | null | undefined {
  const [user, setUser] = useState<Account | null>();
  useEffect(() => {
    matric.currentUser().then(setUser, () => setUser(null));
    return matric.onChange(setUser);
  }, []);
  return user;
}

/** Takes someone who is logged in off a page for visitors. The login page asks for a profile. */
export function useSendingOn(user?: Account | null): void {
  useEffect(() => {
    if (!user) return;
    if (!user.profileComplete) location.replace(withNext('/login'));
    else location.replace(mustEnrol(user) ? withNext('/enrol') : destination());
  }, [user]);
}
