import type { AccountScope } from '../context/scope.js';
import type { PhotoDto } from '../files/photo-dto.js';
import type { Page, PageFields } from '../paging/page.js';
import type {
  ActivityDto,
  ExportedIdentityDto,
  ExportedOfferDto,
  ExportedReminderDto,
  ExportedSignInDto,
} from './personal-data-dto.js';

/** An account that the user belongs to, or once opened. After leaving, the role is `viewer`. */
export interface Tie {
  readonly scope: AccountScope;
  readonly isFounder: boolean;
}

/** What is held on the user in scope, and no other route shows. */
export abstract class PersonalDataReadModel {
  abstract ties(): Promise<Tie[]>;
  abstract identities(page: PageFields): Promise<Page<ExportedIdentityDto>>;
  abstract signIns(page: PageFields): Promise<Page<ExportedSignInDto>>;
  abstract reminders(page: PageFields): Promise<Page<ExportedReminderDto>>;
  abstract activity(page: PageFields): Promise<Page<ActivityDto>>;
  /** Until the email is verified, only those that the user has accepted: it may be another's. */
  abstract offers(): Promise<ExportedOfferDto[]>;
  /** Of the account in scope. */
  abstract photos(page: PageFields): Promise<Page<PhotoDto>>;
}
