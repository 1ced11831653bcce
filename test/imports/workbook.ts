import { strToU8, zipSync } from 'fflate';

/** An xlsx file as Excel lays it out: shared strings, and no element for an empty cell. */
export function workbook(sheets: Record<string, (string | number)[][]>): Buffer {
  const strings: string[] = [];
  const cell = (value: string | number, reference: string) => {
    if (value === '') return '';
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    const index = strings.push(`<si><t>${value.replaceAll("'", '&apos;')}</t></si>`) - 1;
    return `<c r="${reference}" t="s"><v>${index}</v></c>`;
  };
  const parts: Record<string, string> = {};
  let names = '';
  let relations = '<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/>';
  Object.entries(sheets).forEach(([name, rows], n) => {
    const body = rows.map((row, y) => {
      const cells = row.map((value, x) => cell(value, `${'ABCDEFGHIJ'[x]}${y + 1}`));
      return `<row r="${y + 1}">${cells.join('')}</row>`;
    });
    parts[`xl/worksheets/${n}.xml`] =
      `<worksheet><sheetData>${body.join('')}</sheetData></worksheet>`;
    names += `<sheet name="${name}" r:id="r${n}"/>`;
    relations += `<Relationship Id="r${n}" Type="x/worksheet" Target="worksheets/${n}.xml"/>`;
  });
  parts['xl/workbook.xml'] = `<workbook><sheets>${names}</sheets></workbook>`;
  parts['xl/_rels/workbook.xml.rels'] = `<Relationships>${relations}</Relationships>`;
  parts['xl/sharedStrings.xml'] = `<sst>${strings.join('')}</sst>`;
  const files = Object.entries(parts).map(([path, xml]) => [path, new Uint8Array(strToU8(xml))]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}
