/* eslint-disable no-control-regex -- signatures are bytes */
import { DomainError } from '../kernel/problem.js';
import { FileErrors } from './file-errors.js';

export const IMAGE_TYPES = [
  'image/jpeg',
  'image/png',
  'image/webp',
  'image/gif',
  'image/avif',
  'image/tiff',
] as const;
export const DOCUMENT_TYPES = ['application/pdf', ...IMAGE_TYPES] as const;
export type MediaType = (typeof DOCUMENT_TYPES)[number];

interface Format {
  readonly name: string;
  readonly signature: RegExp;
  /** The usual one first. */
  readonly extensions: readonly [string, ...string[]];
}

export const FORMATS: Readonly<Record<MediaType, Format>> = {
  'application/pdf': { name: 'PDF', signature: /^(\xef\xbb\xbf)?\s*%PDF-/, extensions: ['pdf'] },
  'image/jpeg': { name: 'JPEG', signature: /^\xff\xd8\xff/, extensions: ['jpg', 'jpeg'] },
  'image/png': { name: 'PNG', signature: /^\x89PNG\r\n\x1a\n/, extensions: ['png'] },
  'image/webp': { name: 'WebP', signature: /^RIFF.{4}WEBP/s, extensions: ['webp'] },
  'image/gif': { name: 'GIF', signature: /^GIF8[79]a/, extensions: ['gif'] },
  'image/avif': { name: 'AVIF', signature: /^.{4}ftyp(.{4}){0,6}avi[fs]/s, extensions: ['avif'] },
  'image/tiff': { name: 'TIFF', signature: /^(II\*\0|MM\0\*)/, extensions: ['tif', 'tiff'] },
};

/** What people send by mistake, known only so that the refusal can name it. The first match wins. */
const REFUSED: readonly (readonly [name: string, signature: RegExp])[] = [
  ['HEIC', /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s],
  ['a video', /^.{4}ftyp/s],
  ['JPEG XL', /^(\xff\x0a|\0\0\0\x0cJXL )/],
  ['JPEG 2000', /^\0\0\0\x0cjP {2}/],
  ['BMP', /^BM.{4}\0{4}/s],
  ['a Photoshop image', /^8BPS/],
  ['a ZIP archive or an Office document', /^PK\x03\x04/],
  ['an Office document', /^\xd0\xcf\x11\xe0/],
  ['a multipart form, not the file itself', /^--.*\r\ncontent-disposition:/i],
  ['HTML', /<(!doctype html|html)/i],
  ['SVG', /<svg/i],
  ['text', /^[^\0-\x08\x0e-\x1f]+$/],
];

const HEAD_BYTES = 512;

/** The type that the content itself has. One that is not accepted is refused by its name. */
export function mediaTypeOf<T extends MediaType>(content: Uint8Array, accepted: readonly T[]): T {
  const head = String.fromCharCode(...content.subarray(0, HEAD_BYTES));
  const type = accepted.find((candidate) => FORMATS[candidate].signature.test(head));
  if (type) return type;

  const actual =
    Object.values(FORMATS).find(({ signature }) => signature.test(head))?.name ??
    REFUSED.find(([, signature]) => signature.test(head))?.[0] ??
    'of an unknown format';
  const wanted = accepted.map((candidate) => FORMATS[candidate].name).join(', ');
  const message = `This file is ${actual}. Send one of: ${wanted}.`;
  throw new DomainError({ ...FileErrors.unsupported, message });
}
