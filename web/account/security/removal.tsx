import type { ComponentChildren } from 'preact';
import type { Problem } from '../../../src/client/index.js';
import { withProof } from '../../factors/proof.js';
import { Confirm } from '../../session/confirm.js';

interface Props {
  title: string;
  remove: () => Promise<{ result: { errors: Problem[] } }>;
  onDone: () => void;
  onClose: () => void;
  children: ComponentChildren;
}

/** Asks before a factor is removed. */
export function Removal({ remove, children, ...dialog }: Props) {
  const submit = async () => (await withProof(async () => (await remove()).result))?.errors ?? null;
  return (
    <Confirm {...dialog} action="Remove" danger submit={submit}>
      <p>{children} If it is your last second factor, your recovery codes go with it.</p>
    </Confirm>
  );
}
