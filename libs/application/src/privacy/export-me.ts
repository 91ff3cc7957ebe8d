import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure, success, type Result } from '#domain/kernel/result';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { RequestContext } from '../context/request-context.js';
import type { Download } from '../fields/download.js';
import { UserReadModel } from '../identity/user-read-model.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { AccountExport } from './account-export.js';
import type { UserExportDto } from './export-dto.js';
import { JsonStream } from './json-stream.js';
import { pagedWithin } from './paged-within.js';
import { PersonalDataReadModel } from './personal-data-read-model.js';

@Allowed(signedIn)
export class ExportMeQuery extends Query<Download> {}

@QueryHandler(ExportMeQuery)
export class ExportMeHandler {
  constructor(
    private readonly users: UserReadModel,
    private readonly personalData: PersonalDataReadModel,
    private readonly accountExport: AccountExport,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  async execute(): Promise<Result<Download>> {
    const user = await this.users.get(this.context.userId());
    if (!user) return failure(IdentityErrors.tokenInvalid);

    const owned = (await this.personalData.ties()).filter(({ scope }) => scope.role === 'owner');
    const accounts = await Promise.all(owned.map(({ scope }) => this.accountExport.of(scope)));
    const paged = pagedWithin(this.context.scope(), this.context);
    const json = JsonStream.ofObject<UserExportDto>({
      exportedAt: this.clock.now().toISOString(),
      user,
      identities: paged((page) => this.personalData.identities(page)),
      signIns: paged((page) => this.personalData.signIns(page)),
      reminders: paged((page) => this.personalData.reminders(page)),
      offers: await this.personalData.offers(),
      activity: paged((page) => this.personalData.activity(page)),
      ownedAccounts: JsonStream.ofItems(accounts.filter((account) => account !== null)),
    });
    return success({
      mediaType: 'application/json',
      fileName: 'petfolio.json',
      content: json.text(),
    });
  }
}
