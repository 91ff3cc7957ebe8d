import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import type { RecordState } from '../records/record-state.js';
import { freeText } from '../text/free-text.js';
import { FORMATS, type MediaType } from './file-format.js';

export const DOCUMENT_NAME_MAX_LENGTH = 200;

const DocumentName = freeText(DOCUMENT_NAME_MAX_LENGTH);

/** Path separators, line breaks, and the marks that make text read backwards. */
const UNFIT_FOR_A_FILE_NAME = /[/\\\p{Cc}\p{Bidi_Control}]+/gu;

export interface DocumentDetails {
  name: string;
  mediaType: MediaType;
  size: number;
}

export type DocumentState = RecordState & DocumentDetails;

/** What is known about a file that is kept exactly as it came. The bytes are not part of it. */
export class Document extends Entity<DocumentState> {
  static file(
    id: string,
    animal: Animal,
    { name, mediaType, size }: Omit<DocumentDetails, 'name'> & { name?: string },
  ): Document {
    const given = name ?? fileNameOf({ name: 'document', mediaType });
    const { value } = DocumentName.parse(given, 'name');
    return new Document({ id, ...animal.keys, name: value, mediaType, size });
  }
}

/** The name to save it under. It ends as its content demands, so it never opens as a page. */
export function fileNameOf({ name, mediaType }: Omit<DocumentDetails, 'size'>): string {
  const plain = name.replace(UNFIT_FOR_A_FILE_NAME, '_');
  const { extensions } = FORMATS[mediaType];
  const fits = extensions.some((extension) => plain.toLowerCase().endsWith(`.${extension}`));
  return fits ? plain : `${plain}.${extensions[0]}`;
}
