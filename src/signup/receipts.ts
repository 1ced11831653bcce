import { badRequest } from '../api/errors.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import { PurposeKey } from '../platform/secrets.js';
import type { RunningSettings } from '../platform/settings/settings.js';

/** Long enough for any "check your inbox" page, and no way to follow an account for ever. */
const LIFE_SECONDS = 7 * 86_400;

/** A receipt is an account's ID and an expiry, sealed. Nothing is stored. */
export class Receipts {
  private readonly key: PurposeKey;

  constructor(
    settings: RunningSettings,
    private readonly clock: Clock,
  ) {
    this.key = new PurposeKey(settings.SECRET, 'sign-up receipts', settings.OTHER_SECRET);
  }

  issue(userId: string): string {
    return this.key.seal(`${userId} ${addSeconds(this.clock.now(), LIFE_SECONDS).getTime()}`);
  }

  userIdOf(receipt: string): string {
    const [userId, expiry] = this.key.open(receipt)?.split(' ') ?? [];
    if (!userId || Number(expiry) <= this.clock.now().getTime()) {
      throw badRequest('This is not the receipt of a recent sign-up.');
    }
    return userId;
  }
}
