#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError } from 'commander';
import { packagePath } from '../platform/paths.js';
import type { ImportFlags } from './import.js';

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
  version: string;
  description: string;
};

const program = new Command('matric')
  .description(description)
  .version(version)
  .showHelpAfterError('Run `matric --help` for the commands.')
  .addHelpText('after', '\nSettings come from the environment and from .env in this folder.');

// Each command loads its own code, so that --help and small commands answer at once.
program
  .command('start')
  .description('serve the API and send mail (the default)')
  .action(async () => (await import('./start.js')).start());

program
  .command('worker')
  .description('send mail and webhooks, without serving the API')
  .action(async () => (await import('./worker.js')).worker());

program
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await import('./migrate.js')).migrate());

const imports = program.command('import').description('bring people in from a file');

function parseKind(text: string): string {
  if (/^(student|lecturer)$/i.test(text)) return text;
  throw new InvalidArgumentError('It is student or lecturer.');
}

const importCommand = (name: string, description: string) =>
  imports
    .command(`${name} <file>`)
    .description(description)
    .option('--dry-run', 'show what would happen, and write nothing')
    .option('--json', 'print every row as JSON')
    .option('--skip-invalid', 'import the good rows even when there are bad ones')
    .option('--kind <kind>', "student or lecturer, for rows that don't say", parseKind)
    .option('--encoding <name>', 'the encoding of a file that is not Unicode, as in windows-1252');

importCommand('roster', 'invite the people of a CSV, TSV or xlsx file, and update their levels')
  .option('--sheet <name>', 'the sheet to read, when several hold a roster')
  .option('--existing', "the people had accounts before: don't hold them to the sign-up rules")
  .action(async (file: string, flags: ImportFlags) =>
    (await import('./import.js')).importRoster(file, flags),
  );

importCommand('django', "take over the accounts of Django's dumpdata, with their passwords").action(
  async (file: string, flags: ImportFlags) =>
    (await import('./import.js')).importDjango(file, flags),
);

program
  .command('export [file]')
  .description('write the accounts as a CSV roster, to a file or standard output')
  .action(async (file?: string) => (await import('./export.js')).exportAccounts(file));

program
  .command('create-admin')
  .description('make or promote a superuser, and print a link that sets their password')
  .requiredOption('--email <address>', 'their address, at any domain')
  .action(async ({ email }: { email: string }) =>
    (await import('./create-admin.js')).createAdmin(email),
  );

program
  .command('clear-factors')
  .description("remove an account's second factors, when they are lost")
  .argument('<account>', 'its username or address')
  .action(async (account: string) => (await import('./clear-factors.js')).clearFactors(account));

program
  .command('keys')
  .description('look after the keys that sign access tokens')
  .command('rotate')
  .description('sign with the next key; nobody is logged out')
  .option('--revoke', 'also refuse the tokens of every older key, as after a leak')
  .action(async ({ revoke = false }: { revoke?: boolean }) =>
    (await import('./keys.js')).rotateKeys(revoke),
  );

program
  .command('reseal')
  .description('encrypt stored secrets anew, after a change of SECRET')
  .action(async () => (await import('./reseal.js')).resealSecrets());

program
  .command('end-sessions')
  .description('log everyone out')
  .requiredOption('--all', 'confirms that everyone is meant')
  .action(async () => (await import('./end-sessions.js')).endSessions());

program
  .command('backup <file>')
  .description('write a snapshot of the database, also while the service runs')
  .action(async (file: string) => (await import('./backup.js')).backUp(file));

program
  .command('restore <file>')
  .description('load a backup into an empty database')
  .action(async (file: string) => (await import('./restore.js')).restoreBackup(file));

// Commander's own default command would take a mistyped command for an argument.
const args = process.argv.slice(2);
await program.parseAsync(args.length > 0 ? args : ['start'], { from: 'user' });
