import type { CareSheet } from '#application/care-sheet/care-sheet';
import { CARE_TOPICS } from '#domain/care-notes/care-note';
import { dayView } from './day-view.js';
import { identityView } from './identity-view.js';
import { weightChart } from './weight-chart.js';
import { capitalized } from './wording.js';

function byTopic(notes: CareSheet['notes']): object[] {
  return CARE_TOPICS.map((topic) => ({
    topic: capitalized(topic),
    notes: notes.filter((note) => note.topic === topic),
  })).filter((group) => group.notes.length > 0);
}

/** The sheet with the words and shapes that a template cannot work out. */
export function careSheetView(sheet: CareSheet): object {
  const { animal, photo, safetyNotes, allergies, notes, weights, timeZone } = sheet;
  const hasWarnings = safetyNotes.length + allergies.length > 0;
  const care = [sheet.topTips, sheet.routines, sheet.medications, notes, sheet.conditions];
  return {
    ...sheet,
    ...identityView(animal),
    ...dayView(sheet),
    photo: photo && { ...photo, base64: Buffer.from(photo.content).toString('base64') },
    timeZone: timeZone.replaceAll('_', ' '),
    hasWarnings,
    isBlank: animal.status === 'living' && !hasWarnings && care.every(({ length }) => length === 0),
    topics: byTopic(notes),
    chart: weightChart(weights),
  };
}
