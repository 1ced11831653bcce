import type { OutboxMail, Variables } from './outbox-mail.js';

/**
 * Gives a mail its variables at the moment of sending, or null when nothing is owed after all,
 * as for a reset to an unknown address. A kind with no composer is sent with those it stores.
 */
export type Composer = (mail: OutboxMail) => Promise<Variables | null>;

/** By kind of mail. */
export type Composers = Record<string, Composer | undefined>;
