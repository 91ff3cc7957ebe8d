import { AccountDto } from '../accounts/account-dto.js';
import { MemberDto } from '../accounts/member-dto.js';
import { AnimalDto } from '../animals/animal-dto.js';
import { CareNoteDto } from '../care-notes/care-note-dto.js';
import { ConditionDto } from '../conditions/condition-dto.js';
import { DoseDto } from '../doses/dose-dto.js';
import { DocumentDto } from '../files/document-dto.js';
import { PhotoDto } from '../files/photo-dto.js';
import { MedicationDto } from '../medications/medication-dto.js';
import { RoutineDto } from '../routines/routine-dto.js';
import { VaccinationDto } from '../vaccinations/vaccination-dto.js';
import { VisitDto } from '../visits/visit-dto.js';
import { WeightDto } from '../weights/weight-dto.js';

/** What the feed and history promise a client. The start fails if a logged type is missing. */
export const RESOURCES = {
  account: AccountDto,
  member: MemberDto,
  animal: AnimalDto,
  weight: WeightDto,
  careNote: CareNoteDto,
  condition: ConditionDto,
  vaccination: VaccinationDto,
  medication: MedicationDto,
  dose: DoseDto,
  visit: VisitDto,
  routine: RoutineDto,
  photo: PhotoDto,
  document: DocumentDto,
} as const;

export type ResourceType = keyof typeof RESOURCES;
