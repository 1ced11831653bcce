import { type ComponentChildren, createPortal } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { matric, sentenceFor } from '../api/client.js';
import { useQuery } from '../api/use-query.js';
import { MatricPermissionNamesDocument } from '../generated/operations.js';
import { mustEnrol } from '../login/destination.js';
import { Icon } from '../ui/icon.js';
import { site } from '../ui/mount.js';
import { Avatar } from './avatar.js';
import './frame.css';

const NavLink = ({ href, children }: { href: string; children: ComponentChildren }) => (
  <a class="nav-link" href={href} aria-current={location.pathname === href ? 'page' : undefined}>
    {children}
  </a>
);

/** An application's own permissions give no business in the console. */
function StaffLink({ held }: { held: string[] }) {
  const { data } = useQuery(MatricPermissionNamesDocument, {});
  const isStaff = data?.permissions.some(({ name }) => held.includes(name));
  return isStaff ? <NavLink href="/staff">Staff</NavLink> : null;
}

interface Props {
  user: Account;
  /** For the tab. The page brings its own `<h1>`. */
  title: string;
  children: ComponentChildren;
}

/** The wide layout and the navigation of someone who is logged in. */
export function AppFrame({ user, title, children }: Props) {
  const [failure, setFailure] = useState<string>();
  const nav = document.getElementById('site-nav');

  useLayoutEffect(() => {
    document.title = `${title} · ${site.institution}`;
  }, [title]);
  useLayoutEffect(() => {
    document.body.dataset.wide = '';
    return () => void delete document.body.dataset.wide;
  }, []);

  function logOut() {
    setFailure(undefined);
    matric.logout().catch((error: unknown) => setFailure(sentenceFor(error)));
  }

  const links = (
    <>
      <NavLink href="/account">
        <Avatar person={user} size="small" />
        Account
      </NavLink>
      {user.permissions.length > 0 && !mustEnrol(user) && <StaffLink held={user.permissions} />}
      <button class="nav-link" type="button" onClick={logOut}>
        Log out
      </button>
    </>
  );
  return (
    <div class="app-frame">
      {nav && createPortal(links, nav)}
      {failure && (
        <p class="alert" role="alert">
          <Icon name="alert" />
          You are still logged in. {failure}
        </p>
      )}
      {children}
    </div>
  );
}
