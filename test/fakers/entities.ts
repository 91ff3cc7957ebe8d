import { randomUUID } from 'node:crypto';
import { Account } from '#domain/accounts/account';
import { Animal } from '#domain/animals/animal';
import { Email } from '#domain/identity/email';
import { User } from '#domain/identity/user';
import { Name } from '#domain/text/name';
import { CalendarDate } from '#domain/time/calendar-date';
import { WeightEntry } from '#domain/weights/weight-entry';
import { fakeAnimal, fakeSignUp, fakeWeighing } from './input.js';

export const NOW = new Date('2026-03-14T09:30:00Z');
export const TODAY = CalendarDate.parse('2026-03-14');

export const anId = () => randomUUID();

/** As if it had been loaded: the events of its making are gone. */
export function stored(entity) {
  entity.pullEvents();
  return entity;
}

export function aUser(details = {}) {
  const { email, name, passwordHash = 'a hash' } = fakeSignUp(details);
  return stored(User.register(anId(), Email.parse(email), Name.parse(name), passwordHash));
}

export function anAccount({ ownerId = anId(), ...details } = {}) {
  return stored(Account.open(anId(), ownerId, { name: fakeSignUp().name, ...details }));
}

export function anAnimal(details = {}) {
  return stored(Animal.register(anId(), anId(), fakeAnimal(details), TODAY));
}

export function aWeightEntry(details = {}) {
  return stored(WeightEntry.record(anId(), anAnimal(), fakeWeighing(details), TODAY));
}
