import './ready.js';

// In this same process, so that signals reach the command with nothing in between.
await import('../dist/src/cli/main.js');
