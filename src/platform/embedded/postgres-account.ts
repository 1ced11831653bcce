import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../errors.js';

export interface Account {
  uid: number;
  gid: number;
}

/**
 * PostgreSQL refuses to run as root, so root runs it as the owner of its data, or at first as an
 * account that the machine already has. Anyone else runs it as themselves.
 */
export function postgresAccount(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const account = lookUp('postgres') ?? lookUp('nobody');
  if (account) return account;
  throw new OperatorError(
    'PostgreSQL cannot run as root, and there is no user "postgres" or "nobody". ' +
      'Run Matric as another user, or set DATABASE_URL.',
  );
}

function lookUp(name: string): Account | undefined {
  const ask = (flag: string) =>
    Number(
      spawnSync('id', [flag, name], { encoding: 'utf8', env: { PATH: '/usr/bin:/bin' } }).stdout,
    );
  const uid = ask('-u');
  return uid > 0 ? { uid, gid: ask('-g') } : undefined;
}

/** The folder itself goes last: its owner tells whether the whole was handed over. */
export function handOver(folder: string, account: Account | undefined): void {
  if (!account || statSync(folder).uid === account.uid) return;
  for (const name of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.']) {
    lchownSync(join(folder, name), account.uid, account.gid);
  }
}

/**
 * The path by which a child, started in this folder, finds it. Root enters the folder before it
 * becomes the account, and Linux then resolves this link without a look at the folders above, so
 * a private home stays private.
 */
export const pathFromWithin = (folder: string, account: Account | undefined) =>
  account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
