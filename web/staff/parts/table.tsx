import type { ComponentChildren } from 'preact';

export interface Column<Row> {
  label: string;
  cell: (row: Row) => ComponentChildren;
  /** On a phone a row becomes a block: its `lead` on top, and other cells with their labels. */
  kind?: 'lead' | 'tick' | 'action';
}

interface Props<Row> {
  caption: string;
  rows: Row[];
  keyOf: (row: Row) => string | number;
  columns: (Column<Row> | false)[];
  /** Said in place of a table with no rows. */
  empty: string;
}

export function Table<Row>({ caption, rows, keyOf, columns, empty }: Props<Row>) {
  if (rows.length === 0) return <p class="empty">{empty}</p>;
  const shown = columns.filter((column) => column !== false);
  return (
    <table class="records">
      <caption class="unseen">{caption}</caption>
      <thead>
        <tr>
          {shown.map(({ label, kind }) => (
            <th key={label} scope="col">
              <span class={kind === 'tick' || kind === 'action' ? 'unseen' : undefined}>
                {label}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={keyOf(row)}>
            {shown.map(({ label, kind, cell }) => (
              <td key={label} data-kind={kind} data-label={kind ? undefined : label}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export type Tone = 'good' | 'fair' | 'bad' | 'accent' | 'muted';

export const Tag = ({ tone, children }: { tone: Tone; children: ComponentChildren }) => (
  <span class="tag" data-tone={tone}>
    {children}
  </span>
);
