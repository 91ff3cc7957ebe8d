import { problem } from '../kernel/problem.js';

export const FileErrors = {
  noPhoto: problem('not-found', 'photo.not_found', 'This animal has no photo.'),
  noDocument: problem('not-found', 'document.not_found', 'There is no such document.'),
  unsupported: problem('unsupported', 'file.unsupported', 'This format is not accepted here.'),
  damaged: problem('unprocessable', 'image.damaged', 'The image is damaged or cut short.'),
  tooManyPixels: problem(
    'too-large',
    'image.too_many_pixels',
    'An image may have at most 100 megapixels.',
  ),
} as const;
