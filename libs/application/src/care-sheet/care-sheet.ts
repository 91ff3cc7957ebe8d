import { isOverdueOn } from '#domain/agenda/items';
import { courseOn, type Course } from '#domain/care-sheet/course';
import { isPresentAllergy } from '#domain/conditions/condition';
import type { CalendarDate } from '#domain/time/calendar-date';
import type { CareNoteDto } from '../care-notes/care-note-dto.js';
import type { ConditionDto } from '../conditions/condition-dto.js';
import type { MedicationDto } from '../medications/medication-dto.js';
import type { VaccinationDto } from '../vaccinations/vaccination-dto.js';
import type { CareRecords } from './care-records.js';

export type SheetMedication = MedicationDto & Course;

/** What belongs on the sheet today. How it looks and reads is the renderer's business. */
export interface CareSheet extends CareRecords {
  readonly today: string;
  readonly timeZone: string;
  readonly safetyNotes: readonly CareNoteDto[];
  readonly allergies: readonly ConditionDto[];
  readonly topTips: readonly CareNoteDto[];
  readonly medications: readonly SheetMedication[];
  readonly vaccinations: readonly (VaccinationDto & { readonly isOverdue: boolean })[];
}

export function careSheetOf(
  records: CareRecords,
  today: CalendarDate,
  timeZone: string,
): CareSheet {
  const { animal, notes, conditions, routines, medications, vaccinations } = records;
  // As on the agenda, nothing is due for an animal that has died.
  const isLiving = animal.status === 'living';
  return {
    ...records,
    today: today.value,
    timeZone,
    safetyNotes: notes.filter(({ topic }) => topic === 'safety'),
    topTips: notes.filter(({ topic }) => topic === 'top-tip'),
    notes: notes.filter(({ topic }) => topic !== 'safety' && topic !== 'top-tip'),
    allergies: conditions.filter(isPresentAllergy),
    conditions: conditions.filter((condition) => !isPresentAllergy(condition)),
    routines: isLiving ? routines : [],
    medications: medications.flatMap((medication) => {
      const course = isLiving && courseOn(today, medication);
      return course ? [{ ...medication, ...course }] : [];
    }),
    vaccinations: vaccinations
      .filter(({ superseded }) => !superseded)
      .map((vaccination) => ({
        ...vaccination,
        isOverdue: isLiving && isOverdueOn(today, vaccination.nextDueOn),
      })),
  };
}
