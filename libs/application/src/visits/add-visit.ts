import { mapped, type Result } from '#domain/kernel/result';
import { Visit } from '#domain/visits/visit';
import { VisitRepository } from '#domain/visits/visit-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toVisitDto, type VisitDto } from './visit-dto.js';
import { VisitFields } from './visit-fields.js';

@Allowed(onAnimal('edit'))
export class AddVisitCommand extends CommandWith(VisitFields)<VisitDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(AddVisitCommand)
export class AddVisitHandler {
  constructor(
    private readonly visits: VisitRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: AddVisitCommand): Promise<Result<VisitDto>> {
    const added = await this.writer.add(this.visits, command, (id, animal) =>
      Visit.add(id, animal, command),
    );
    return mapped(added, toVisitDto);
  }
}
