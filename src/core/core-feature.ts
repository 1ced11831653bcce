import { Role, RoleHolder } from '../accounts/role.js';
import { Lecturer, Student, User } from '../accounts/user.js';
import { AuditEvent } from '../audit/audit-event.js';
import { Link } from '../links/link.js';
import { LinksResolver } from '../links/resolver.js';
import { OutboxMail } from '../mail/outbox-mail.js';
import { Challenge } from '../sessions/challenges.js';
import { Login } from '../sessions/login.js';
import { LoginResolver } from '../sessions/login-resolver.js';
import { Refresh } from '../sessions/refresh.js';
import { RefreshToken, Session } from '../sessions/session.js';
import { SessionsResolver } from '../sessions/sessions-resolver.js';
import { SigningKey } from '../sessions/signing-keys.js';
import { VerifyResolver } from '../sessions/verify-resolver.js';
import type { Feature } from './feature.js';

/** The tables and operations of the shared services. */
export const coreFeature: Feature = {
  entities: [
    User,
    Student,
    Lecturer,
    Role,
    RoleHolder,
    AuditEvent,
    Link,
    Challenge,
    Session,
    RefreshToken,
    SigningKey,
    OutboxMail,
  ],
  resolvers: [LinksResolver, LoginResolver, SessionsResolver, VerifyResolver],
  build(core) {
    const { settings, db, accounts, audit, sessions, clock } = core;
    const login = new Login(db, accounts, core.hasher, core.guesses, core.gate, audit);
    const refresh = new Refresh(settings, db, accounts, sessions, audit, clock);
    return {
      resolvers: [
        new LinksResolver(core.links),
        new LoginResolver(login, refresh, sessions, core.handover),
        new SessionsResolver(sessions),
        new VerifyResolver(core.authenticator),
      ],
    };
  },
};
