import type { ExportedAnimal, ExportedWeight } from '#domain/exports/csv';
import type { Page } from '../paging/page.js';

/** The account's animals and their weights, without deleted animals, a large page at a time. */
export abstract class ExportReadModel {
  abstract animals(cursor?: string): Promise<Page<ExportedAnimal>>;
  abstract weights(cursor?: string): Promise<Page<ExportedWeight>>;
}
