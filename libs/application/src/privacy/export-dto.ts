import { AccountDto } from '../accounts/account-dto.js';
import { AnimalDto } from '../animals/animal-dto.js';
import { CareNoteDto } from '../care-notes/care-note-dto.js';
import { ConditionDto } from '../conditions/condition-dto.js';
import { DoseDto } from '../doses/dose-dto.js';
import { Field } from '../fields/field.js';
import type { Shape } from '../fields/field-kind.js';
import * as is from '../fields/kinds.js';
import { DocumentDto } from '../files/document-dto.js';
import { PhotoDto } from '../files/photo-dto.js';
import { UserDto } from '../identity/user-dto.js';
import { MedicationDto } from '../medications/medication-dto.js';
import { RoutineDto } from '../routines/routine-dto.js';
import { VaccinationDto } from '../vaccinations/vaccination-dto.js';
import { VisitDto } from '../visits/visit-dto.js';
import { WeightDto } from '../weights/weight-dto.js';
import {
  ActivityDto,
  ExportedIdentityDto,
  ExportedOfferDto,
  ExportedReminderDto,
  ExportedSignInDto,
} from './personal-data-dto.js';

function List(shape: Shape, description?: string): PropertyDecorator {
  return Field(is.listOf(is.object(shape)), { description });
}

const LINK = "Where its content is, under the API's base address. It takes the access token.";

class ExportedPhotoDto extends PhotoDto {
  @Field(is.string, { description: LINK }) readonly link!: string;
}

class ExportedDocumentDto extends DocumentDto {
  @Field(is.string, { description: LINK }) readonly link!: string;
}

export class ExportedAccountDto extends AccountDto {
  @List(AnimalDto, 'Living and deceased.') readonly animals!: readonly AnimalDto[];

  @List(AnimalDto, 'Their records are listed too. Their files can be read once they are restored.')
  readonly deletedAnimals!: readonly AnimalDto[];

  @List(WeightDto) readonly weights!: readonly WeightDto[];
  @List(CareNoteDto) readonly careNotes!: readonly CareNoteDto[];
  @List(ConditionDto) readonly conditions!: readonly ConditionDto[];
  @List(VaccinationDto) readonly vaccinations!: readonly VaccinationDto[];
  @List(MedicationDto) readonly medications!: readonly MedicationDto[];
  @List(DoseDto) readonly doses!: readonly DoseDto[];
  @List(VisitDto) readonly visits!: readonly VisitDto[];
  @List(RoutineDto) readonly routines!: readonly RoutineDto[];
  @List(ExportedPhotoDto) readonly photos!: readonly ExportedPhotoDto[];
  @List(ExportedDocumentDto) readonly documents!: readonly ExportedDocumentDto[];
}

export class UserExportDto {
  @Field(is.instant) readonly exportedAt!: string;
  @Field(is.object(UserDto)) readonly user!: UserDto;

  @List(ExportedIdentityDto, 'At OpenID Connect providers.')
  readonly identities!: readonly ExportedIdentityDto[];

  @List(ExportedSignInDto) readonly signIns!: readonly ExportedSignInDto[];

  @List(ExportedReminderDto, 'The reminder mails of the last few days.')
  readonly reminders!: readonly ExportedReminderDto[];

  @List(ExportedOfferDto, 'Invitations, shares and transfers that were offered to the user.')
  readonly offers!: readonly ExportedOfferDto[];

  @List(ActivityDto, 'Each change that the user has made, in any account.')
  readonly activity!: readonly ActivityDto[];

  @List(ExportedAccountDto) readonly ownedAccounts!: readonly ExportedAccountDto[];
}
