/** npm runs this after an installation in the checkout, and before it packs a folder or a git URL. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { root } from './steps.js';

const packing = ['pack', 'publish'].includes(process.env.npm_command);
const canBuild = ['src', 'node_modules/typescript'].every((path) => existsSync(join(root, path)));

if (process.env.MATRIC_INSTALLING) {
  // The script that is installing builds next.
} else if (packing) {
  await import('./ready.js');
} else if (canBuild) {
  await (await import('./dist.js')).ensureBuilt();
}
