import { Injectable } from '@nestjs/common';
import type { AnimalDto } from '../animals/animal-dto.js';
import { AnimalReadModel } from '../animals/animal-read-model.js';
import type { CareNoteDto } from '../care-notes/care-note-dto.js';
import { CareNoteReadModel } from '../care-notes/care-note-read-model.js';
import type { ConditionDto } from '../conditions/condition-dto.js';
import { ConditionReadModel } from '../conditions/condition-read-model.js';
import { PhotoReadModel, type PhotoImage } from '../files/photo-read-model.js';
import type { MedicationDto } from '../medications/medication-dto.js';
import { MedicationReadModel } from '../medications/medication-read-model.js';
import type { RoutineDto } from '../routines/routine-dto.js';
import { RoutineReadModel } from '../routines/routine-read-model.js';
import type { VaccinationDto } from '../vaccinations/vaccination-dto.js';
import { VaccinationReadModel } from '../vaccinations/vaccination-read-model.js';
import type { MeasurementDto } from '../weights/measurement-dto.js';
import { WeightReadModel } from '../weights/weight-read-model.js';

export interface CareRecords {
  readonly animal: AnimalDto;
  readonly photo: PhotoImage | null;
  readonly notes: readonly CareNoteDto[];
  readonly conditions: readonly ConditionDto[];
  readonly routines: readonly RoutineDto[];
  readonly medications: readonly MedicationDto[];
  readonly vaccinations: readonly VaccinationDto[];
  /** Oldest first. */
  readonly weights: readonly MeasurementDto[];
}

/** Reads all that a care sheet draws on, in one statement for each kind. */
@Injectable()
export class CareRecordsReader {
  constructor(
    private readonly animals: AnimalReadModel,
    private readonly photos: PhotoReadModel,
    private readonly notes: CareNoteReadModel,
    private readonly conditions: ConditionReadModel,
    private readonly routines: RoutineReadModel,
    private readonly medications: MedicationReadModel,
    private readonly vaccinations: VaccinationReadModel,
    private readonly weights: WeightReadModel,
  ) {}

  async read(animalId: string): Promise<CareRecords | null> {
    const records = {
      photo: await this.photos.image(animalId, 'thumb'),
      notes: await this.notes.all(animalId),
      conditions: await this.conditions.all(animalId),
      routines: await this.routines.all(animalId),
      medications: await this.medications.all(animalId),
      vaccinations: await this.vaccinations.all(animalId),
      weights: await this.weights.series(animalId),
    };
    // Last, so that an animal which is transferred meanwhile gets no sheet with its allergies missing.
    const animal = await this.animals.get(animalId);
    return animal && { animal, ...records };
  }
}
