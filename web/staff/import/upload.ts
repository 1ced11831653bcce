import { MatricError } from '../../../src/client/index.js';
import { request, sentenceFor } from '../../api/client.js';
import { type ImportRosterInput, StaffImportDocument } from '../../generated/operations.js';
import type { Report } from './preview.js';

/** No setting lets the server read a larger roster, so a video chosen by mistake is never loaded. */
const MOST_BYTES = 20 * 1024 * 1024;
const TOO_LARGE = 'The file is too large to upload. Split it, or use the command "matric import".';

export const refusal = (message: string): Report => ({
  errors: [{ field: 'file', code: 'INVALID_FORMAT', message }],
});

/** Rejects with an error whose message is fit to show. */
export const base64Of = (file: File) =>
  new Promise<string>((resolve, reject) => {
    if (file.size > MOST_BYTES) throw new Error(TOO_LARGE);
    if (file.size === 0) throw new Error('The file is empty.');
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^.*,/, ''));
    reader.onerror = () => reject(new Error("The file can't be read. Choose it again."));
    reader.readAsDataURL(file);
  });

/** The server's sentences also serve the command line, and name its flags. */
const withoutFlags = (sentence: string) => sentence.replace(/ \(--[^)]*\)/g, '');

export async function upload(input: ImportRosterInput): Promise<Report> {
  try {
    const { importRoster: report } = await request(StaffImportDocument, { input });
    return {
      ...report,
      notes: report.notes?.map(withoutFlags),
      errors: report.errors.map((error) => ({ ...error, message: withoutFlags(error.message) })),
    };
  } catch (error) {
    const tooLarge = error instanceof MatricError && error.code === 'LIMIT_EXCEEDED';
    return refusal(tooLarge ? TOO_LARGE : sentenceFor(error));
  }
}
