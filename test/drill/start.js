import '../../scripts/ready.js';
import { ensureTestPrograms } from '../../scripts/system-packages.js';

await ensureTestPrograms(['Redis']);
await import('./main.js');
