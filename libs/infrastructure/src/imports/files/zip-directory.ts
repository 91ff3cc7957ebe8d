const END = Buffer.from('PK\x05\x06');
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END = 0x06064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const MAX_ENTRIES = 5000;

export interface ZipEntry {
  readonly name: string;
  readonly unpackedBytes: number;
}

function zip64SizeIn(extra: Buffer): number {
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return Number(extra.readBigUInt64LE(at + 4));
}

function entriesOf(zip: Buffer): ZipEntry[] | null {
  const end = zip.lastIndexOf(END, -22);
  const end64 =
    zip.readUInt32LE(end - 20) === ZIP64_LOCATOR && Number(zip.readBigUInt64LE(end - 12));
  const isZip64 = end64 !== false && zip.readUInt32LE(end64) === ZIP64_END;
  const count = isZip64 ? zip.readUInt32LE(end64 + 32) : zip.readUInt16LE(end + 8);
  let at = isZip64 ? Number(zip.readBigUInt64LE(end64 + 48)) : zip.readUInt32LE(end + 16);
  if (count > MAX_ENTRIES) return null;

  return Array.from({ length: count }, () => {
    const [packed, size] = [zip.readUInt32LE(at + 20), zip.readUInt32LE(at + 24)];
    const extraAt = at + 46 + zip.readUInt16LE(at + 28);
    const extra = zip.subarray(extraAt, extraAt + zip.readUInt16LE(at + 30));
    const name = zip.toString('utf8', at + 46, extraAt);
    at = extraAt + extra.length + zip.readUInt16LE(at + 32);
    const unpacked = size === IN_ZIP64_FIELD ? zip64SizeIn(extra) : size;
    // An entry that is not compressed is copied at its packed size, whatever else it declares.
    return { name, unpackedBytes: Math.max(unpacked, Math.min(packed, zip.length)) };
  });
}

/** What an archive says that it holds, without unpacking any of it. Null if it is broken. */
export function zipDirectoryOf(file: Uint8Array): ZipEntry[] | null {
  try {
    return entriesOf(Buffer.from(file.buffer, file.byteOffset, file.byteLength));
  } catch (error) {
    if ((error as Error).name === 'RangeError') return null;
    throw error;
  }
}
