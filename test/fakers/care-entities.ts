import { CareNote } from '#domain/care-notes/care-note';
import { Condition } from '#domain/conditions/condition';
import { Dose } from '#domain/doses/dose';
import { Medication } from '#domain/medications/medication';
import { Routine } from '#domain/routines/routine';
import { Vaccination } from '#domain/vaccinations/vaccination';
import { Visit } from '#domain/visits/visit';
import * as fake from './care.js';
import { anAnimal, anId, TODAY } from './entities.js';

function making(Kind, input) {
  return (details = {}) => Kind.add(anId(), anAnimal(), input(details), TODAY);
}

export const aCareNote = making(CareNote, fake.fakeCareNote);
export const aCondition = making(Condition, fake.fakeCondition);
export const aVaccination = making(Vaccination, fake.fakeVaccination);
export const aVisit = making(Visit, fake.fakeVisit);
export const aRoutine = making(Routine, fake.fakeRoutine);
export const aMedication = making(Medication, fake.fakeMedication);

export function aDose(details = {}, medication = aMedication()) {
  return Dose.record(anId(), medication, fake.fakeDose(details), 'the-user', TODAY);
}

/** A record as the agenda reads it. */
export function aSource(details = {}) {
  const animal = { animalId: 'the-animal', animalName: 'Mabel', timeZone: 'UTC' };
  return { ...animal, sourceId: anId(), title: 'Tablets', amount: null, ...details };
}

export function aMedicationSource({ recent = [], timeZone = 'UTC', ...terms } = {}) {
  return aSource({ ...aMedication(terms).snapshot(), amount: '5 mg', recent, timeZone });
}

export function anAppointment(details = {}) {
  return aSource({ kind: 'visit', title: 'Check-up', time: null, completed: false, ...details });
}
