import { Injectable } from '@nestjs/common';
import { AccountReadModel } from '../accounts/account-read-model.js';
import { AnimalReadModel } from '../animals/animal-read-model.js';
import { CareNoteReadModel } from '../care-notes/care-note-read-model.js';
import { ConditionReadModel } from '../conditions/condition-read-model.js';
import { RequestContext } from '../context/request-context.js';
import type { AccountScope } from '../context/scope.js';
import { DoseReadModel } from '../doses/dose-read-model.js';
import { DocumentReadModel } from '../files/document-read-model.js';
import { MedicationReadModel } from '../medications/medication-read-model.js';
import { RoutineReadModel } from '../routines/routine-read-model.js';
import { VaccinationReadModel } from '../vaccinations/vaccination-read-model.js';
import { VisitReadModel } from '../visits/visit-read-model.js';
import { WeightReadModel } from '../weights/weight-read-model.js';
import type { ExportedAccountDto } from './export-dto.js';
import { JsonStream } from './json-stream.js';
import { pagedWithin } from './paged-within.js';
import { PersonalDataReadModel } from './personal-data-read-model.js';

/** One account's animals and records, each as its own route shows it. */
@Injectable()
export class AccountExport {
  constructor(
    private readonly accounts: AccountReadModel,
    private readonly animals: AnimalReadModel,
    private readonly weights: WeightReadModel,
    private readonly careNotes: CareNoteReadModel,
    private readonly conditions: ConditionReadModel,
    private readonly vaccinations: VaccinationReadModel,
    private readonly medications: MedicationReadModel,
    private readonly doses: DoseReadModel,
    private readonly visits: VisitReadModel,
    private readonly routines: RoutineReadModel,
    private readonly documents: DocumentReadModel,
    private readonly personalData: PersonalDataReadModel,
    private readonly context: RequestContext,
  ) {}

  /** Null if the account has just been erased. */
  async of(scope: AccountScope): Promise<JsonStream | null> {
    const account = await this.context.runWithin(scope, () => this.accounts.get(scope.accountId));
    if (!account) return null;

    const paged = pagedWithin(scope, this.context);
    return JsonStream.ofObject<ExportedAccountDto>({
      ...(account as Pick<ExportedAccountDto, keyof typeof account>),
      animals: paged((page) => this.animals.list({ ...page, sort: '-createdAt' })),
      deletedAnimals: paged((page) => this.animals.list({ ...page, status: 'deleted' })),
      weights: paged((page) => this.weights.listAll(page)),
      careNotes: paged((page) => this.careNotes.listAll(page)),
      conditions: paged((page) => this.conditions.listAll(page)),
      vaccinations: paged((page) => this.vaccinations.listAll(page)),
      medications: paged((page) => this.medications.listAll(page)),
      doses: paged((page) => this.doses.listAll(page)),
      visits: paged((page) => this.visits.listAll(page)),
      routines: paged((page) => this.routines.listAll(page)),
      photos: paged(
        (page) => this.personalData.photos(page),
        (photo) => Object.assign(photo, { link: `animals/${photo.animalId}/photo` }),
      ),
      documents: paged(
        (page) => this.documents.listAll(page),
        (document) => Object.assign(document, { link: `documents/${document.id}/content` }),
      ),
    });
  }
}
