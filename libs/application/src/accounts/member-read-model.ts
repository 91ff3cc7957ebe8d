import type { Email } from '#domain/identity/email';
import type { Page, PageFields } from '../paging/page.js';
import type { MemberDto } from './member-dto.js';

/** The members of the account in scope. */
export abstract class MemberReadModel {
  abstract get(userId: string): Promise<MemberDto | null>;
  abstract includes(email: Email): Promise<boolean>;
  abstract list(page: PageFields): Promise<Page<MemberDto>>;
}
