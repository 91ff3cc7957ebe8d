import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { RequestContext } from '../context/request-context.js';
import { accountOf } from '../context/scope.js';
import type { Download } from '../fields/download.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { CareRecordsReader } from './care-records.js';
import { careSheetOf } from './care-sheet.js';
import { CareSheetRenderer } from './care-sheet-renderer.js';

@Allowed(onAnimal('read'))
export class GetCareSheetQuery extends Query<Download> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(GetCareSheetQuery)
export class GetCareSheetHandler {
  constructor(
    private readonly records: CareRecordsReader,
    private readonly renderer: CareSheetRenderer,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  async execute({ animalId }: GetCareSheetQuery): Promise<Result<Download>> {
    const records = await this.records.read(animalId);
    if (!records) return failure(AnimalErrors.notFound);

    const { timeZone } = accountOf(this.context.scope());
    const content = await this.renderer.render(careSheetOf(records, this.clock.today(), timeZone));
    return success({ mediaType: 'text/html; charset=utf-8', content });
  }
}
