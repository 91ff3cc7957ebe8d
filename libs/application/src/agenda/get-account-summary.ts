import { AgendaRange } from '#domain/agenda/agenda-range';
import { hasMissedDose } from '#domain/agenda/open-doses';
import { success, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Cached } from '../caching/caching-behaviour.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { AccountSummaryDto } from './account-summary-dto.js';
import { AgendaReadModel } from './agenda-read-model.js';
import { SummaryReadModel } from './summary-read-model.js';

@Allowed(onAccount('read'))
@Cached()
export class GetAccountSummaryQuery extends Query<AccountSummaryDto> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(GetAccountSummaryQuery)
export class GetAccountSummaryHandler {
  constructor(
    private readonly counts: SummaryReadModel,
    private readonly agenda: AgendaReadModel,
    private readonly clock: Clock,
  ) {}

  async execute(): Promise<Result<AccountSummaryDto>> {
    const range = AgendaRange.of(this.clock.now());
    const [bySpecies, { vaccinations, visits }, medications] = await Promise.all([
      this.counts.animalsBySpecies(),
      this.counts.openBefore(this.clock.today()),
      // Slots are not stored, so SQL cannot count the missed ones.
      this.agenda.medications(range),
    ]);
    const doses = medications.filter((medication) => hasMissedDose(medication, range)).length;

    return success({
      living: bySpecies.reduce((sum, { living }) => sum + living, 0),
      deceased: bySpecies.reduce((sum, { deceased }) => sum + deceased, 0),
      bySpecies,
      overdue: { doses, vaccinations, visits, total: doses + vaccinations + visits },
    });
  }
}
