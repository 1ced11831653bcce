import { useEffect, useId, useState } from 'preact/hooks';
import type { ImportRosterInput } from '../../generated/operations.js';
import { Panel } from '../../session/panel.js';
import { Form } from '../../ui/form.js';
import { Input } from '../parts/inputs.js';
import { Alert, Busy } from '../parts/loaded.js';
import { Screen } from '../parts/screen.js';
import { oneOf } from '../route.js';
import { KINDS } from '../wording.js';
import { Outcome } from './outcome.js';
import { Preview, type Report } from './preview.js';
import { base64Of, refusal, upload } from './upload.js';

type Reading = Pick<ImportRosterInput, 'encoding' | 'sheet' | 'kind'>;

/** What was previewed. Exactly this is applied, whatever has happened to the file since. */
interface Checked {
  input?: ImportRosterInput;
  report: Report;
}

export function Import() {
  const id = useId();
  const [file, setFile] = useState<File>();
  const [reading, setReading] = useState<Reading>({});
  const [checked, setChecked] = useState<Checked>();
  const [asked, setAsked] = useState<string[]>([]);

  useEffect(() => {
    if (!file) return;
    let current = true;
    void base64Of(file)
      .then(async (text): Promise<Checked> => {
        const input = { ...reading, file: text };
        return { input, report: await upload({ ...input, dryRun: true, skipInvalid: true }) };
      })
      .catch(({ message }: Error): Checked => ({ report: refusal(message) }))
      .then((result) => {
        if (!current) return;
        setChecked(result);
        const { errors, notes } = result.report;
        // A note about the code page means that it was a guess, which the person may overrule.
        const guessed = notes?.some((note) => /UTF-8|encoding|1252/i.test(note))
          ? ['encoding']
          : [];
        setAsked((before) => [...before, ...guessed, ...errors.map(({ field }) => field ?? '')]);
      });
    return () => void (current = false);
  }, [file, reading]);

  function read(next: Reading) {
    setChecked(undefined);
    setReading(next);
  }
  function choose(chosen?: File) {
    if (!chosen) return;
    setFile(chosen);
    setAsked([]);
    read({ kind: reading.kind });
  }
  function onChange({ currentTarget: chooser }: { currentTarget: HTMLInputElement }) {
    choose(chooser.files?.[0]);
    // Otherwise choosing the same file again, once it is corrected, would go unnoticed.
    chooser.value = '';
  }
  function onDrop(event: DragEvent) {
    event.preventDefault();
    choose(event.dataTransfer?.files[0]);
  }

  const report = checked?.report;
  return (
    <>
      <Screen
        title="Import a roster"
        lead="New people are invited by mail, and the others are brought up to date. You see each row before anything changes."
      >
        <div class="chooser" onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
          <input
            id={id}
            class="unseen"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx"
            onChange={onChange}
          />
          <label for={id} class={file ? 'button secondary' : 'button'}>
            {file ? 'Choose another file' : 'Choose a file'}
          </label>
          <p class="note">
            {file ? (
              <b>{file.name}</b>
            ) : (
              'An Excel workbook (xlsx) or CSV file, with the columns Matric No, Surname, First Name, Email and Level. Gender, Title and Kind are optional.'
            )}
          </p>
        </div>
        {file && !report && <Busy>Checking each row…</Busy>}
        {report && !report.rows && (
          <Alert>{report.errors.map(({ message }) => message).join(' ')}</Alert>
        )}
        {file && !report?.applied && (
          <ReadingOptions key={file.name} asked={asked} reading={reading} onReading={read} />
        )}
      </Screen>
      {checked?.input && report?.rows && (
        <Panel title={report.applied ? 'Imported' : 'Preview'}>
          {report.notes?.map((note) => (
            <p key={note} class="remark">
              {note}
            </p>
          ))}
          <Outcome
            input={checked.input}
            report={report}
            onReport={(next) =>
              setChecked((now) => (now === checked ? { ...checked, report: next } : now))
            }
          />
          <Preview key={report.applied} rows={report.rows} />
        </Panel>
      )}
    </>
  );
}

interface OptionsProps {
  /** The options that this file has turned out to need. */
  asked: string[];
  reading: Reading;
  onReading: (reading: Reading) => void;
}

function ReadingOptions({ asked, reading, onReading }: OptionsProps) {
  const [encoding, setEncoding] = useState('');
  const [sheet, setSheet] = useState('');
  const typed = {
    encoding: (asked.includes('encoding') && encoding.trim()) || undefined,
    sheet: (asked.includes('sheet') && sheet) || undefined,
  };
  const fields = (
    <div class="columns">
      {asked.includes('encoding') && (
        <Input
          label="Encoding"
          name="encoding"
          hint="As in windows-1252."
          value={encoding}
          onValue={setEncoding}
        />
      )}
      {asked.includes('sheet') && (
        <Input
          label="Sheet"
          name="sheet"
          hint="The name on its tab."
          value={sheet}
          onValue={setSheet}
        />
      )}
      <Input
        label="Rows that don't give a kind are"
        name="kind"
        options={[
          ['STUDENT', 'Students'],
          ['LECTURER', 'Lecturers'],
        ]}
        value={reading.kind ?? 'STUDENT'}
        onValue={(kind) => onReading({ ...typed, kind: oneOf(KINDS, kind) })}
      />
    </div>
  );
  if (!asked.includes('encoding') && !asked.includes('sheet')) return fields;
  return (
    <Form
      action="Check again"
      submit={() => Promise.resolve([])}
      onDone={() => onReading({ ...reading, ...typed })}
    >
      {fields}
    </Form>
  );
}
