import { zipSync } from 'fflate';
import { ImportErrors } from '#domain/imports/import-errors';
import { WORKBOOK_MAX_UNPACKED_BYTES } from '#domain/imports/import-limits';
import { faultOfArchive } from './workbook-archive.js';

const PART = new Uint8Array(1);
const WORKBOOK = { 'xl/workbook.xml': PART };

/** Its second part says that it unpacks to this size. Stored bytes are not held to what it says. */
function declaring(bytes) {
  const archive = Buffer.from(zipSync({ ...WORKBOOK, large: PART }, { level: 0 }));
  archive.writeUInt32LE(bytes, archive.lastIndexOf('PK\x01\x02') + 24);
  return archive;
}

describe('faultOfArchive', () => {
  it('adds up what the parts would unpack to', async () => {
    expect(await faultOfArchive(declaring(WORKBOOK_MAX_UNPACKED_BYTES - 1))).toBeNull();
    expect(await faultOfArchive(declaring(WORKBOOK_MAX_UNPACKED_BYTES))).toBe(
      ImportErrors.workbookTooLarge,
    );
  });

  it.each([
    ['holds no workbook', zipSync({ 'word/document.xml': PART })],
    ['is cut short', zipSync(WORKBOOK).subarray(0, -10)],
    ['has thousands of parts', zipSync({ ...Array(5000).fill(PART), ...WORKBOOK }, { level: 0 })],
  ])('refuses an archive that %s', async (_name, archive) => {
    expect(await faultOfArchive(archive)).toBe(ImportErrors.notATable);
  });
});
