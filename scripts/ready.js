/** Installs and builds, each only when it must. */
import { ensureDependencies } from './dependencies.js';
import { ensureBuilt } from './dist.js';
import { checkNode } from './steps.js';

checkNode();
await ensureDependencies();
await ensureBuilt();
