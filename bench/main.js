/** `npm run bench`: installs and builds what it must, then measures. See docs/performance.md. */
import { join } from 'node:path';
import { ensureDependencies } from '../scripts/dependencies.js';
import { ensureBuilt } from '../scripts/dist.js';
import { checkNode, root } from '../scripts/steps.js';
import { readOptions } from './options.js';

checkNode();
const options = readOptions();
await ensureDependencies();
await ensureDependencies(join(root, 'bench'));
await ensureBuilt();
const { run } = await import('./run.js');
process.exit(await run(options));
