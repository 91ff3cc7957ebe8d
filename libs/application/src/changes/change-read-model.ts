import type { Page, PageFields } from '../paging/page.js';
import type { ChangeDto, HistoryEntryDto } from './change-dto.js';

export abstract class ChangeReadModel {
  /** Of the account in scope, oldest first. */
  abstract feed(after: number, page: PageFields): Promise<Page<ChangeDto>>;
  /** Of the animal in scope and its records, newest first. */
  abstract history(page: PageFields): Promise<Page<HistoryEntryDto>>;
}
