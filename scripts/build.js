import { ensureDependencies } from './dependencies.js';
import { build } from './dist.js';

await ensureDependencies();
await build({ checkTypes: true });
