import { isUtf8 } from 'node:buffer';
import { refuseFile } from '#domain/imports/import-errors';

/** Bytes 80 to 9F of Windows-1252. Some versions of Node decode them as Latin-1 does. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
/** What other code pages look like when they are read as Windows-1252. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}|[\x82\x83].[\x82\x83]/;
const SLICE_BYTES = 32 * 1024;
const LONGEST_LINE = 1024 * 1024;

/** UTF-16 shows in its byte-order mark, or else in the zero that every second byte is. */
export function utf16Of(start: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const head = start.subarray(0, 200);
  const zeros = (side: number): number =>
    head.filter((byte, n) => byte === 0 && n % 2 === side).length;
  if (zeros(1) > head.length * 0.4 && zeros(0) < head.length * 0.05) return 'utf-16le';
  return zeros(0) > head.length * 0.4 && zeros(1) < head.length * 0.05 ? 'utf-16be' : null;
}

function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** `bytes` holds a byte in each character. Files that were edited twice mix the two encodings. */
function fromBytes(bytes: string): string {
  const buffer = Buffer.from(bytes, 'latin1');
  if (isUtf8(buffer)) return buffer.toString();

  const runs = bytes.match(/[\x80-\xff]+/g) ?? [];
  const valid = new Set(runs.filter((run) => isUtf8(Buffer.from(run, 'latin1'))));
  const isMostlyUtf8 = runs.filter((run) => valid.has(run)).length * 2 >= runs.length;
  if (!isMostlyUtf8 && OTHER_CODE_PAGE.test(bytes)) {
    refuseFile(
      "The file's encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or as XLSX.",
    );
  }
  return bytes.replace(/[\x80-\xff]+/g, (run) =>
    isMostlyUtf8 && valid.has(run) ? Buffer.from(run, 'latin1').toString() : fromWindows1252(run),
  );
}

/** The file's text, in small pieces of whole lines. */
export async function* decodeText(parts: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let utf16: InstanceType<typeof TextDecoder> | null | undefined;
  let rest = '';
  const decoded = (text: string): string => (utf16 ? text : fromBytes(text)).replace(/^\uFEFF/, '');

  for await (const part of parts) {
    if (utf16 === undefined) {
      const encoding = utf16Of(part);
      utf16 = encoding && new TextDecoder(encoding);
    }
    for (let at = 0; at < part.length; at += SLICE_BYTES) {
      const slice = Buffer.from(part.subarray(at, at + SLICE_BYTES));
      rest += utf16 ? utf16.decode(slice, { stream: true }) : slice.toString('latin1');
      // A carriage return at the very end may be half of a line end.
      const end = Math.max(rest.lastIndexOf('\n'), rest.lastIndexOf('\r', rest.length - 2)) + 1;
      if (end > 0) yield decoded(rest.slice(0, end));
      rest = rest.slice(end);
      if (rest.length > LONGEST_LINE)
        refuseFile('The file has a line of over 1 MB, so it is no table.');
    }
  }
  if (rest !== '') yield decoded(rest);
}
