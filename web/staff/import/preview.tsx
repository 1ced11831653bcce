import { useMemo, useState } from 'preact/hooks';
import type { ImportAction, StaffImportMutation } from '../../generated/operations.js';
import { PAGE_SIZE, Pager } from '../parts/pager.js';
import { Table, Tag, type Tone } from '../parts/table.js';
import { figure, kindOf, nameOf, spelledOut } from '../wording.js';

export type Report = StaffImportMutation['importRoster'];
type Row = NonNullable<Report['rows']>[number];

const ACTIONS: Record<ImportAction, [label: string, tone: Tone]> = {
  CREATE: ['Create', 'good'],
  UPDATE: ['Update', 'accent'],
  SKIP: ['No change', 'muted'],
  ERROR: ['Error', 'bad'],
};

const Outcome = ({ action, errors }: Row) => (
  <div>
    <Tag tone={ACTIONS[action][1]}>{ACTIONS[action][0]}</Tag>
    {errors.map(({ field, message }) => (
      <p key={`${field} ${message}`} class="problem">
        {field && <b class="sentence">{spelledOut(field)}:</b>} {message}
      </p>
    ))}
  </div>
);

/** A roster may have 100,000 rows, so only one page of them is ever in the document. */
export function Preview({ rows }: { rows: Row[] }) {
  const [only, setOnly] = useState<ImportAction>();
  const [page, setPage] = useState(1);
  const groups = useMemo(
    () => [
      { action: undefined, label: 'All rows', rows },
      ...(Object.keys(ACTIONS) as ImportAction[]).map((action) => ({
        action,
        label: ACTIONS[action][0],
        rows: rows.filter((row) => row.action === action),
      })),
    ],
    [rows],
  );
  const shown = groups.find(({ action }) => action === only)?.rows ?? rows;
  const pages = Math.ceil(shown.length / PAGE_SIZE);

  return (
    <div class="stack">
      <div class="totals" role="group" aria-label="Rows to show">
        {groups.map(({ action, label, rows: { length } }) => (
          <button
            key={label}
            type="button"
            aria-pressed={action === only}
            data-tone={action === 'ERROR' && length > 0 ? 'bad' : undefined}
            onClick={() => {
              setOnly(action);
              setPage(1);
            }}
          >
            <span>{label}</span> <b>{figure(length)}</b>
          </button>
        ))}
      </div>
      <Table
        caption="The rows of the roster"
        rows={shown.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
        keyOf={({ line }) => line}
        empty="There are no such rows."
        columns={[
          {
            label: 'Person',
            kind: 'lead',
            cell: (row) => (
              <div class="two-lines">
                <b>{nameOf(row)}</b> <span class="note">{row.email}</span>
              </div>
            ),
          },
          { label: 'Line', cell: ({ line }) => figure(line) },
          { label: 'Username', cell: ({ username }) => username },
          { label: 'Kind', cell: kindOf },
          { label: 'Action', cell: (row) => <Outcome {...row} /> },
        ]}
      />
      <Pager page={page} pages={pages} hasNext={page < pages} onPage={setPage} />
    </div>
  );
}
