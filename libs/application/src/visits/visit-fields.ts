import { REASON_MAX_LENGTH } from '#domain/visits/visit';
import { Clearable, Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class VisitFields {
  @Field(is.date, { example: '2025-04-02' }) readonly date!: string;
  @Clearable(is.timeOfDay, { example: '15:30' }) readonly time?: string | null;
  @Field(is.text(REASON_MAX_LENGTH), { example: 'Dental check' }) readonly reason!: string;
  @Clearable(is.name, { example: 'Riverside Vets' }) readonly vet?: string | null;
  @Clearable(is.note) readonly notes?: string | null;

  @Optional(is.boolean, {
    description: 'False at first. Until it is true, a past visit is overdue.',
  })
  readonly completed?: boolean;
}
