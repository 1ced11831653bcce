import { useRef } from 'preact/hooks';
import { request } from '../../api/client.js';
import { StaffActivateDocument, StaffApproveDocument } from '../../generated/operations.js';
import { ConfirmedButton } from '../parts/confirmed-button.js';
import { useConsole } from '../viewer.js';
import { counted, figure } from '../wording.js';

interface Props {
  ids: string[];
  withApproval: boolean;
  onDone: () => void;
}

/** The two ways to let pending people in. */
export function Admission({ ids, withApproval, onDone }: Props) {
  const { announce } = useConsole();
  const changed = useRef(0);
  const accounts = counted(ids.length, 'account');
  const doing = (document: typeof StaffApproveDocument, done: string) => ({
    async submit() {
      const { result } = await request(document, { ids });
      changed.current = result.users.length;
      return result.errors;
    },
    onDone() {
      const rest = ids.length - changed.current;
      const passed = rest > 0 ? ` ${figure(rest)} didn't need it.` : '';
      announce(`${done} ${counted(changed.current, 'account')}.${passed}`);
      onDone();
    },
  });
  return (
    <>
      {withApproval && (
        <ConfirmedButton
          action="Approve"
          question={`Approve ${accounts}?`}
          {...doing(StaffApproveDocument, 'Approved')}
        >
          An approved sign-up becomes active once its address is confirmed, and its owner is told by
          mail.
        </ConfirmedButton>
      )}
      <ConfirmedButton
        action="Activate"
        question={`Activate ${accounts}?`}
        {...doing(StaffActivateDocument, 'Activated')}
      >
        This skips approval, and the link that proves an address. Check each address first: a
        sign-up may be a stranger's.
      </ConfirmedButton>
    </>
  );
}
