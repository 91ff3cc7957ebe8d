import type { CareSheet, SheetMedication } from '#application/care-sheet/care-sheet';
import type { RoutineDto } from '#application/routines/routine-dto';
import { WEEKDAYS } from '#domain/time/calendar-date';
import { capitalized, counted, dateInWords, dayInWords, listed, phrase } from './wording.js';

interface Entry {
  readonly time: string;
  readonly title: string;
  readonly dose?: string;
  /** Set when it depends on the date. */
  readonly only: string | null;
  readonly notes?: string | null;
}

function rhythmInWords({ every, onDays, startsOn }: SheetMedication): string {
  if (every) return `Every ${every.count === 1 ? every.unit : counted(every.count, every.unit)}`;
  return `On ${counted(onDays?.length ?? 0, 'set day')} from ${dateInWords(startsOn)},`;
}

function endInWords({ lastDose, lastDay }: SheetMedication): string | null {
  if (lastDose) return `Last dose: ${dayInWords(lastDose.date.value)} at ${lastDose.time}.`;
  return lastDay && `Until ${dayInWords(lastDay)}.`;
}

function medicationView(medication: SheetMedication): object {
  const { name, dose, instructions, asNeeded, times, isDaily, nextDays } = medication;
  const schedule = phrase(
    ' ',
    !medication.hasBegun && `Not yet: it starts on ${dayInWords(medication.startsOn)}.`,
    asNeeded ? 'Only when needed.' : `${rhythmInWords(medication)} at ${listed(times)}.`,
    !isDaily && nextDays.length > 0 && `Next: ${listed(nextDays.map(dayInWords))}.`,
    endInWords(medication),
  );
  return { name, dose, schedule, instructions };
}

function doseEntries({ name, dose, isDaily, timesAhead }: SheetMedication): Entry[] {
  return timesAhead.map(({ time, next, last }) => ({
    time,
    title: name,
    dose,
    only: isDaily
      ? last && `Last on ${dayInWords(last)}`
      : `Not every day. Next:\u00a0${dayInWords(next)}`,
  }));
}

function routineEntry({ time, title, weekdays, notes }: RoutineDto): Entry {
  const days = weekdays && weekdays.length < WEEKDAYS.length ? weekdays : null;
  const only = days && `${listed(days.map((day) => `${capitalized(day)}s`))} only`;
  return { time, title, only, notes };
}

/** Routines and doses in the order of the clock, and then each medication in full. */
export function dayView({ routines, medications }: CareSheet): object {
  const running = medications.filter(({ hasBegun }) => hasBegun);
  const entries = [...routines.map(routineEntry), ...running.flatMap(doseEntries)];
  const times = [...new Set(entries.map(({ time }) => time))].sort();
  return {
    day: times.map((time) => ({ time, entries: entries.filter((entry) => entry.time === time) })),
    medications: medications.map(medicationView),
  };
}
