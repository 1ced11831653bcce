import { withApp } from './open.js';
import { print } from './run.js';

export const rotateKeys = (revoke: boolean) =>
  withApp(async ({ signingKeys }) => {
    await signingKeys.rotate(revoke);
    print(`Access tokens are now signed with the key ${signingKeys.current.id}.`);
    print(
      revoke
        ? 'Older keys are gone. Clients refresh their tokens, and stay logged in.'
        : 'Tokens of the old key work until they expire.',
    );
  });
