import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import type { Permission } from '../../src/rules/permissions.js';

/** What the console offers follows the API's rules, which alone enforce them. */
export class Viewer {
  constructor(readonly user: Account) {}

  holds(permission: string): boolean {
    return this.user.superuser || this.user.permissions.includes(permission);
  }

  may(permission: Permission): boolean {
    return this.holds(permission);
  }

  holdsAll(permissions: string[]): boolean {
    return permissions.every((permission) => this.holds(permission));
  }

  mayChange(person: { superuser: boolean }): boolean {
    return this.user.superuser || !person.superuser;
  }
}

interface Console {
  viewer: Viewer;
  /** Says that something is done, on screen and to a screen reader. */
  announce: (message: string) => void;
}

export const ConsoleContext = createContext<Console | null>(null);

export function useConsole(): Console {
  const found = useContext(ConsoleContext);
  if (!found) throw new Error('This belongs inside the console');
  return found;
}
