import { DomainError } from '../kernel/problem.js';
import { FileErrors } from './file-errors.js';

export const FILE_MAX_BYTES = 10 * 1024 * 1024;
const IMAGE_MAX_PIXELS = 100_000_000;

export interface Dimensions {
  width: number;
  height: number;
}

/** A small file can unpack to gigabytes, so ask this of the header, before decoding. */
export function assertDecodable({ width, height }: Dimensions): void {
  if (width * height > IMAGE_MAX_PIXELS) throw new DomainError(FileErrors.tooManyPixels);
}
