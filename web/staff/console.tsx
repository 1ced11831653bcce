import type { ComponentType } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import type { Permission } from '../../src/rules/permissions.js';
import { matric } from '../api/client.js';
import { AppFrame } from '../session/frame.js';
import { Icon } from '../ui/icon.js';
import { AuditLog } from './audit-log.js';
import { FailedMail } from './failed-mail.js';
import { Import } from './import/import.js';
import { Overview } from './overview/overview.js';
import { Screen } from './parts/screen.js';
import { People } from './people/people.js';
import { Roles } from './roles/roles.js';
import { hrefTo, type Route, useRoute } from './route.js';
import { ConsoleContext, Viewer } from './viewer.js';
import './styles/index.css';

interface Section {
  path: string;
  label: string;
  /** Any one of them. */
  needs: Permission[];
  View: ComponentType<{ route: Route }>;
}

const SECTIONS: Section[] = [
  { path: 'overview', label: 'Overview', needs: ['users.read'], View: Overview },
  { path: 'people', label: 'People', needs: ['users.read', 'users.create'], View: People },
  { path: 'roles', label: 'Roles', needs: ['roles.manage'], View: Roles },
  { path: 'import', label: 'Import', needs: ['users.import'], View: Import },
  { path: 'audit', label: 'Audit log', needs: ['audit.read'], View: AuditLog },
  { path: 'mail', label: 'Failed mail', needs: ['mail.manage'], View: FailedMail },
];

const NOTICE_MS = 10_000;

function NoBusiness({ user }: { user: Account }) {
  return (
    <Screen title="This console is for staff">
      <p>
        {user.permissions.some((name) => name.startsWith('users.'))
          ? 'To use your permissions here, you also need users.read, which lets you find accounts.'
          : "Your account hasn't been given any staff duties, so there is nothing for you to do here."}{' '}
        If you need access, ask whoever administers accounts in your department.
      </p>
      <p>
        <a href="/account">Go to your account</a>
      </p>
    </Screen>
  );
}

const OnHold = () => (
  <Screen title="Add a second factor first">
    <p>Staff need an authenticator app or a passkey. The console opens as soon as you have one.</p>
    <p>
      <a href="/account#security">Add one in your account</a>
    </p>
  </Screen>
);

export function Console({ user }: { user: Account }) {
  const route = useRoute();
  const [notice, setNotice] = useState<{ message: string }>();
  const viewer = new Viewer(user);
  const sections = SECTIONS.filter(
    ({ needs }) => !user.needsSecondFactor && needs.some((name) => viewer.may(name)),
  );
  const open = route.section ? sections.find(({ path }) => path === route.section) : sections[0];

  // Rights can change while the tab is open.
  useEffect(() => void matric.reloadUser().catch(() => undefined), [route.section]);
  useEffect(() => {
    if (!notice) return;
    // The control that did it may be gone.
    if (document.activeElement === document.body)
      document.querySelector('h1')?.focus({ preventScroll: true });
    const timer = setTimeout(() => setNotice(undefined), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <AppFrame user={user} title={open ? `${open.label} · Staff` : 'Staff'}>
      <ConsoleContext.Provider value={{ viewer, announce: (message) => setNotice({ message }) }}>
        <div class="console">
          {sections.length > 0 && (
            <nav class="sections" aria-label="Console">
              {sections.map(({ path, label }) => (
                <a
                  key={path}
                  href={hrefTo(path)}
                  aria-current={path === open?.path ? 'page' : undefined}
                >
                  {label}
                </a>
              ))}
            </nav>
          )}
          {open ? (
            <open.View key={`${open.path}/${route.id}`} route={route} />
          ) : sections.length > 0 ? (
            <Screen title="This page isn't open to you">
              <p>
                It doesn't exist, or needs a permission that you don't hold. Choose a section above.
              </p>
            </Screen>
          ) : user.needsSecondFactor ? (
            <OnHold />
          ) : (
            <NoBusiness user={user} />
          )}
          <div class="notice" role="status">
            {notice && (
              <p>
                <Icon name="check" />
                {notice.message}
              </p>
            )}
          </div>
        </div>
      </ConsoleContext.Provider>
    </AppFrame>
  );
}
