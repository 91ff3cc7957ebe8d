import { randomBytes } from 'node:crypto';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';

export function fakePdf(size = 200) {
  const head = Buffer.from('%PDF-1.7\n');
  return Buffer.concat([head, randomBytes(size - head.length)]);
}

/** A sharp pipeline: finish it with a format and `toBuffer()`. */
export function canvas(width = 60, height = 40, background = 'teal') {
  return sharp({ create: { width, height, channels: 3, background } });
}

/** It does not compress, so it makes a large file. */
export function noise(width, height) {
  return sharp(randomBytes(width * height * 3), { raw: { width, height, channels: 3 } });
}

/** A tiny PNG whose header claims this size. Only a reader that decodes it would find it damaged. */
export async function pngClaiming(width, height) {
  const png = await canvas().png().toBuffer();
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

export const HEIC_HEADER = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1');
