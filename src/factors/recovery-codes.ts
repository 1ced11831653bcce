import { randomInt } from 'node:crypto';
import type { Transaction } from '../platform/database/database.js';
import { hashToken } from '../platform/secrets.js';
import { RecoveryCode } from './entities.js';

const HOW_MANY = 10;

/** Without the letters and digits that are mistaken for each other on paper. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';

/** Six groups of four give 118 bits: past guessing, so a fast hash keeps them safe. */
function newCode(): string {
  const group = () =>
    Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: 6 }, group).join('-');
}

const hashOf = (code: string) => hashToken(code.toLowerCase().replace(/[\s-]/g, ''));

/** Replaces the account's codes. They are shown this once. */
export async function issueRecoveryCodes({ manager }: Transaction, userId: string) {
  const codes = Array.from({ length: HOW_MANY }, newCode);
  await manager.delete(RecoveryCode, { userId });
  await manager.insert(
    RecoveryCode,
    codes.map((code) => ({ userId, codeHash: hashOf(code) })),
  );
  return codes;
}

export async function redeemRecoveryCode({ manager }: Transaction, userId: string, code: string) {
  return Boolean((await manager.delete(RecoveryCode, { userId, codeHash: hashOf(code) })).affected);
}
