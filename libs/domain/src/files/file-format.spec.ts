import { DOCUMENT_TYPES, IMAGE_TYPES, mediaTypeOf } from './file-format.js';

const bytes = (text) => Buffer.from(text, 'latin1');

describe('mediaTypeOf', () => {
  it.each([
    ['application/pdf', '%PDF-1.4'],
    ['application/pdf', '\xef\xbb\xbf\n%PDF-1.4'],
    ['image/jpeg', '\xff\xd8\xff\xe1'],
    ['image/png', '\x89PNG\r\n\x1a\n'],
    ['image/webp', 'RIFF\n\0\0\0WEBP'],
    ['image/gif', 'GIF89a'],
    ['image/avif', '\0\0\0\x1cftypmif1\0\0\0\0mif1avif'],
    ['image/tiff', 'MM\0*'],
  ])('knows %s', (type, head) => {
    expect(mediaTypeOf(bytes(head), DOCUMENT_TYPES)).toBe(type);
  });

  it.each([
    ['HEIC', '\0\0\0\x18ftypheic\0\0\0\0mif1heic'],
    ['HEIC', '\0\0\0\x18ftypmif1\0\0\0\0mif1heic'],
    ['a video', '\0\0\0\x14ftypqt  '],
    ['PDF', '%PDF-1.4'],
    ['BMP', 'BM\x36\x10\0\0\0\0\0\0'],
    ['SVG', '<?xml version="1.0"?>\n<svg/>'],
    ['HTML', '<html><svg/>%PDF-1.4'],
    ['a multipart form, not the file itself', '--x\r\nContent-Disposition: form-data'],
    ['text', 'name,species\n'],
    ['of an unknown format', '\x01\x02\x03'],
  ])('refuses, as an image, what is %s', (name, head) => {
    expect(() => mediaTypeOf(bytes(head), IMAGE_TYPES)).toThrow(
      `This file is ${name}. Send one of: JPEG, PNG, WebP, GIF, AVIF, TIFF.`,
    );
  });
});
