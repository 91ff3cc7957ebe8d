import type { UnzipFileInfo } from 'fflate';
import { ImportErrors } from '#domain/imports/import-errors';
import { WORKBOOK_MAX_UNPACKED_BYTES } from '#domain/imports/import-limits';
import type { Problem } from '#domain/kernel/problem';

const MAX_ENTRIES = 5000;

export function isArchive(file: Uint8Array): boolean {
  return Buffer.from('PK\x03\x04').equals(file.subarray(0, 4));
}

/** What it says that it holds, read by the library that will unpack it. Nothing if it is broken. */
async function entriesOf(archive: Uint8Array): Promise<UnzipFileInfo[]> {
  const { unzipSync } = await import('fflate');
  const entries: UnzipFileInfo[] = [];
  function noteAndSkip(entry: UnzipFileInfo): false {
    if (entries.push(entry) > MAX_ENTRIES) throw new Error('No workbook has so many parts.');
    return false;
  }
  try {
    unzipSync(archive, { filter: noteAndSkip });
    return entries;
  } catch {
    return [];
  }
}

export async function faultOfArchive(archive: Uint8Array): Promise<Problem | null> {
  const entries = await entriesOf(archive);
  if (!entries.some(({ name }) => name === 'xl/workbook.xml')) return ImportErrors.notATable;

  // An entry that is not compressed is copied at its packed size, whatever else it declares.
  const bytes = entries.reduce((sum, one) => sum + Math.max(one.size, one.originalSize), 0);
  return bytes > WORKBOOK_MAX_UNPACKED_BYTES ? ImportErrors.workbookTooLarge : null;
}
