import type { AccountDto } from './account-dto.js';

export abstract class AccountReadModel {
  abstract get(id: string): Promise<AccountDto | null>;
}
