import { useRef, useState } from 'preact/hooks';
import type { ImportRosterInput } from '../../generated/operations.js';
import { ConfirmedButton } from '../parts/confirmed-button.js';
import { Tick } from '../parts/inputs.js';
import { useConsole } from '../viewer.js';
import { counted } from '../wording.js';
import type { Report } from './preview.js';
import { upload } from './upload.js';

interface Props {
  input: ImportRosterInput;
  report: Report;
  onReport: (report: Report) => void;
}

/** What the import would do and the way to apply it, or what it did. */
export function Outcome({ input, report, onReport }: Props) {
  const { announce } = useConsole();
  const [skipInvalid, setSkipInvalid] = useState(false);
  const result = useRef(report);
  const { create = 0, update = 0, error = 0 } = report.counts ?? {};
  const invited = counted(create, 'person', 'people');
  const updated = counted(update, 'account');

  async function apply() {
    result.current = await upload({ ...input, skipInvalid });
    if (result.current.applied) return [];
    // Accounts can change after a preview, and so spoil a row.
    if (result.current.rows) onReport(result.current);
    return result.current.errors;
  }
  function finish() {
    onReport(result.current);
    announce('The roster is imported.');
  }

  if (report.applied) {
    return (
      <p>
        {invited} invited, {updated} updated
        {error > 0 && `, ${counted(error, 'row')} with errors left out`}.
      </p>
    );
  }
  const blocked = error > 0 && !skipInvalid;
  if (create + update === 0) {
    return (
      <p role="status">
        There is nothing to import.{error > 0 && ' Correct the errors, and choose the file again.'}
      </p>
    );
  }
  return (
    <div class="bulk">
      <p role="status">
        Nothing has changed yet. This would invite {invited} and update {updated}.
      </p>
      {error > 0 && (
        <Tick
          checked={skipInvalid}
          onChecked={setSkipInvalid}
          detail="Or correct the file, and choose it again."
        >
          Skip {counted(error, 'row')} with errors
        </Tick>
      )}
      {!blocked && (
        <ConfirmedButton
          action="Import"
          question="Import this roster?"
          submit={apply}
          onDone={finish}
        >
          This mails an invitation to {invited}, and updates {updated}.
        </ConfirmedButton>
      )}
    </div>
  );
}
