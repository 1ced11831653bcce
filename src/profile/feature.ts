import type { Feature } from '../core/feature.js';
import { Avatar } from './avatar.js';
import { AvatarResolver } from './avatar-resolver.js';
import { serveAvatars } from './avatar-routes.js';
import { Avatars } from './avatars.js';
import { Deletion } from './deletion.js';
import { EMAIL_CHANGE_MAIL, EmailChange } from './email-change.js';
import { EmailResolver } from './email-resolver.js';
import { OwnData } from './own-data.js';
import { OwnDataResolver } from './own-data-resolver.js';
import { Profiles } from './profiles.js';
import { ProfileResolver } from './resolver.js';

export const profileFeature: Feature = {
  entities: [Avatar],
  resolvers: [ProfileResolver, AvatarResolver, EmailResolver, OwnDataResolver],
  // prettier-ignore
  build({ settings, db, rules, accounts, links, ownerProof, sessions, outbox, audit, throttle, clock }) {
    const avatars = new Avatars(settings, db, accounts, audit, throttle);
    const emailChange = new EmailChange(settings, db, rules, accounts, links, ownerProof, outbox, audit, throttle, clock);
    const deletion = new Deletion(accounts, outbox, audit);
    const ownData = new OwnData(db, sessions, avatars, ownerProof, deletion, audit, throttle, clock);
    return {
      resolvers: [
        new ProfileResolver(new Profiles(db, rules, accounts)),
        new AvatarResolver(avatars),
        new EmailResolver(emailChange),
        new OwnDataResolver(ownData),
      ],
      composers: { [EMAIL_CHANGE_MAIL]: emailChange.composeMail },
      routes: (http) => serveAvatars(http, avatars),
    };
  },
};
