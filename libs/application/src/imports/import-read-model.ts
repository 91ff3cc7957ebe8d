import type { Page, PageFields } from '../paging/page.js';
import type { ImportDto } from './import-dto.js';
import type { ImportWarningDto } from './import-warning-dto.js';

export abstract class ImportReadModel {
  abstract get(id: string): Promise<ImportDto | null>;
  abstract warnings(id: string, page: PageFields): Promise<Page<ImportWarningDto>>;
}
