import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { default as SharpLibrary, Sharp } from 'sharp';
import { Images, type DevelopedPhoto } from '#application/files/images';
import { Implements } from '#application/wiring/implements';
import { FileErrors } from '#domain/files/file-errors';
import type { MediaType } from '#domain/files/file-format';
import { assertDecodable } from '#domain/files/file-limits';
import { LONGEST_SIDE, PHOTO_TYPES, type PhotoType } from '#domain/files/photo';
import { DomainError } from '#domain/kernel/problem';
import { Bulkhead, threadsIn } from '../resilience/bulkhead.js';
import { Environment } from '../settings/environment.js';

const DECODERS = ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Heif', 'Tiff'];
const ENCODERS = { 'image/jpeg': 'jpeg', 'image/png': 'png', 'image/webp': 'webp' } as const;
// Each holds its upload in memory while it waits.
const WAITING_PER_THREAD = 24;

async function loadSharp(): Promise<typeof SharpLibrary> {
  const { default: sharp } = await import('sharp');
  // No image is seen twice, and libvips is to try no decoder but those of the accepted formats.
  sharp.cache(false);
  sharp.block({ operation: ['VipsForeignLoad'] });
  sharp.unblock({ operation: DECODERS.map((format) => `VipsForeignLoad${format}Buffer`) });
  return sharp;
}

function refuseAsDamaged(): never {
  throw new DomainError(FileErrors.damaged);
}

function within(image: Sharp, side: number): Sharp {
  return image.resize(side, side, { fit: 'inside', withoutEnlargement: true });
}

@Injectable()
@Implements(Images)
export class SharpImages implements Images {
  private sharp?: Promise<typeof SharpLibrary>;
  private readonly bulkhead: Bulkhead;

  constructor(environment: Environment) {
    this.bulkhead = new Bulkhead(threadsIn(environment) / 4, WAITING_PER_THREAD);
  }

  verify(bytes: Uint8Array): Promise<void> {
    return this.bulkhead.run(() => this.decode(bytes));
  }

  develop(bytes: Uint8Array, given: MediaType): Promise<DevelopedPhoto> {
    return this.bulkhead.run(() => this.resize(bytes, given));
  }

  private async decode(bytes: Uint8Array): Promise<void> {
    const { image } = await this.open(bytes);
    await within(image, LONGEST_SIDE.thumb).raw().toBuffer().catch(refuseAsDamaged);
  }

  private async resize(bytes: Uint8Array, given: MediaType): Promise<DevelopedPhoto> {
    const { image, hasAlpha } = await this.open(bytes);
    const mediaType: PhotoType =
      PHOTO_TYPES.find((type) => type === given) ?? (hasAlpha ? 'image/png' : 'image/jpeg');

    // sharp writes no metadata unless it is asked to, so the location is left behind.
    const { data: full, info } = await within(image, LONGEST_SIDE.full)
      .toFormat(ENCODERS[mediaType])
      .toBuffer({ resolveWithObject: true })
      .catch(refuseAsDamaged);
    const thumb = await within((await this.open(full)).image, LONGEST_SIDE.thumb).toBuffer();

    const { width, height, size } = info;
    const details = { mediaType, width, height, size, sha256: hash('sha256', full) };
    return { details, content: { full, thumb } };
  }

  /** Reads the header only. */
  private async open(bytes: Uint8Array): Promise<{ image: Sharp; hasAlpha: boolean }> {
    const sharp = await (this.sharp ??= loadSharp());
    // Cameras write files that draw warnings. The limit on pixels is the domain's, just below.
    const image = sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: false });
    const header = await image.metadata().catch(refuseAsDamaged);
    assertDecodable(header);
    return { image, hasAlpha: header.hasAlpha };
  }
}
