import { Secret, TOTP } from 'otpauth';
import { IsNull, LessThan, Not } from 'typeorm';
import { renderSVG } from 'uqr';
import type { User } from '../accounts/user.js';
import type { Clock } from '../platform/clock.js';
import type { Transaction } from '../platform/database/database.js';
import { PurposeKey } from '../platform/secrets.js';
import type { RunningSettings } from '../platform/settings/settings.js';
import { AuthenticatorApp } from './entities.js';

export const TOTP_PURPOSE = 'authenticator apps';

/** Apps show a code as "123 456". */
export const asTotpCode = (text: string) => /^\d{6}$/.exec(text.replace(/\s/g, ''))?.[0];

/** RFC 6238 with the defaults that every app knows: SHA-1, 6 digits, 30 seconds. */
export class Totp {
  private readonly vault: PurposeKey;

  constructor(
    private readonly settings: RunningSettings,
    private readonly clock: Clock,
  ) {
    this.vault = new PurposeKey(settings.SECRET, TOTP_PURPOSE, settings.OTHER_SECRET);
  }

  /** Replaces any secret that was never confirmed. */
  async begin({ manager }: Transaction, user: User) {
    const secret = new Secret({ size: 20 });
    const app = { userId: user.id, sealedSecret: this.vault.seal(secret.base32), lastStep: 0 };
    await manager.upsert(AuthenticatorApp, app, ['userId']);
    // A colon would end the issuer within the URI's label.
    const issuer = this.settings.INSTITUTION.replaceAll(':', '');
    const uri = new TOTP({ issuer, label: user.username, secret }).toString();
    const svg = Buffer.from(renderSVG(uri, { border: 4 })).toString('base64');
    return { secret: secret.base32, uri, qrCode: `data:image/svg+xml;base64,${svg}` };
  }

  isEnrolled({ manager }: Pick<Transaction, 'manager'>, userId: string): Promise<boolean> {
    return manager.existsBy(AuthenticatorApp, { userId, confirmedAt: Not(IsNull()) });
  }

  /** Uses a code up. For `enrolling` it must be of the unconfirmed secret, which it confirms. */
  async redeem({ manager }: Transaction, userId: string, text: string, enrolling = false) {
    const confirmedAt = enrolling ? IsNull() : Not(IsNull());
    const app = await manager.findOneBy(AuthenticatorApp, { userId, confirmedAt });
    const token = asTotpCode(text);
    const base32 = app && this.vault.open(app.sealedSecret);
    if (!token || !base32) return false;

    const now = this.clock.now();
    const timestamp = now.getTime();
    const drift = TOTP.validate({
      token,
      secret: Secret.fromBase32(base32),
      timestamp,
      window: this.settings.TOTP_DRIFT,
    });
    if (drift === null) return false;
    const lastStep = TOTP.counter({ timestamp }) + drift;
    const { affected } = await manager.update(
      AuthenticatorApp,
      { userId, lastStep: LessThan(lastStep) },
      { lastStep, confirmedAt: app.confirmedAt ?? now },
    );
    return Boolean(affected);
  }
}
