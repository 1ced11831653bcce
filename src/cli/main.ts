#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../platform/paths.js';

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
  .description('send mail, without serving the API')
  .action(async () => (await import('./worker.js')).worker());

program
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await import('./migrate.js')).migrate());

// Commander's own default command would take a mistyped command for an argument.
const args = process.argv.slice(2);
await program.parseAsync(args.length > 0 ? args : ['start'], { from: 'user' });
