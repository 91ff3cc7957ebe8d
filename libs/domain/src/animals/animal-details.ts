import { asGiven, checked, listOf, oneOf, type Rules } from '../kernel/rule.js';
import { CalendarDate } from '../time/calendar-date.js';
import { PartialDate } from '../time/partial-date.js';
import { Note } from '../text/free-text.js';
import { Name } from '../text/name.js';
import { Microchip } from './microchip.js';

export const SPECIES = ['dog', 'cat', 'rabbit', 'rodent', 'bird', 'reptile', 'other'] as const;
export type Species = (typeof SPECIES)[number];

export const SEXES = ['male', 'female', 'unknown'] as const;
export type Sex = (typeof SEXES)[number];

export const MAX_NICKNAMES = 20;

/** What a keeper says about an animal. */
export interface AnimalDetails {
  name: string | null;
  reference: string | null;
  species: Species;
  speciesDetail: string | null;
  breed: string | null;
  colour: string | null;
  temperament: string | null;
  nicknames: readonly string[];
  sex: Sex;
  neutered: boolean | null;
  dateOfBirth: string | null;
  dateOfBirthEstimated: boolean;
  dateOfDeath: string | null;
  microchip: string | null;
}

type Clearable = Omit<AnimalDetails, 'species'>;

/** An absent detail stays as it is, and null makes it unknown again. */
export type AnimalChanges = { [Detail in keyof Clearable]?: Clearable[Detail] | null } & {
  species?: Species;
};

export const UNKNOWN_DETAILS: Clearable = {
  name: null,
  reference: null,
  speciesDetail: null,
  breed: null,
  colour: null,
  temperament: null,
  nicknames: [],
  sex: 'unknown',
  neutered: null,
  dateOfBirth: null,
  dateOfBirthEstimated: false,
  dateOfDeath: null,
  microchip: null,
};

const RULES: Rules<AnimalChanges> = {
  name: Name,
  reference: Name,
  species: oneOf(SPECIES),
  speciesDetail: Name,
  breed: Name,
  colour: Name,
  temperament: Note,
  nicknames: listOf(Name, MAX_NICKNAMES),
  sex: oneOf(SEXES),
  neutered: asGiven,
  dateOfBirth: PartialDate,
  dateOfBirthEstimated: asGiven,
  dateOfDeath: CalendarDate,
  microchip: Microchip,
};

export function withChanges(details: AnimalDetails, changes: AnimalChanges): AnimalDetails {
  const next = { ...details, ...checked(RULES, changes) };
  return {
    ...next,
    nicknames: next.nicknames ?? UNKNOWN_DETAILS.nicknames,
    sex: next.sex ?? UNKNOWN_DETAILS.sex,
    dateOfBirthEstimated: next.dateOfBirth !== null && next.dateOfBirthEstimated === true,
  };
}
