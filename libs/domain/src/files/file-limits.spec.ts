import { FileErrors } from './file-errors.js';
import { assertDecodable } from './file-limits.js';

it('allows 100 megapixels and no more', () => {
  expect(() => assertDecodable({ width: 10_000, height: 10_000 })).not.toThrow();
  expect(() => assertDecodable({ width: 10_000, height: 10_001 })).toThrow(
    FileErrors.tooManyPixels.message,
  );
});
