import type { Page, PageFields } from '../paging/page.js';
import { RecordReadModel } from '../records/record-read-model.js';
import type { DoseDto } from './dose-dto.js';

export abstract class DoseReadModel extends RecordReadModel<DoseDto> {
  /** Newest first. */
  abstract ofMedication(medicationId: string, page: PageFields): Promise<Page<DoseDto>>;
  abstract inSlot(medicationId: string, slot: string): Promise<DoseDto | null>;
}
