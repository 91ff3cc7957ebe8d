import type { Page, PageFields } from '../paging/page.js';

/** The reads that every kind of record has. Each kind has its own order. */
export abstract class RecordReadModel<Dto> {
  abstract get(id: string): Promise<Dto | null>;
  abstract list(animalId: string, page: PageFields): Promise<Page<Dto>>;
  /** Of every animal in scope, animal by animal. */
  abstract listAll(page: PageFields): Promise<Page<Dto>>;
  /** Unpaged, for an answer that would mislead if it left some out. */
  abstract all(animalId: string): Promise<Dto[]>;
}
