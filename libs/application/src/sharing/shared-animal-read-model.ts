import type { Page, PageFields } from '../paging/page.js';
import type { SharedAnimalDto } from './share-dto.js';

export abstract class SharedAnimalReadModel {
  /** The animals of which the user holds a share that is open now, by name. */
  abstract list(userId: string, page: PageFields): Promise<Page<SharedAnimalDto>>;
}
