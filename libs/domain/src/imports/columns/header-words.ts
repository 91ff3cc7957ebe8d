import { bySpelling } from '../cells/spellings.js';
import type { ImportField } from '../import-options.js';

/**
 * The words that headers are made of, by meaning. They may be run together, as in "animalname" or
 * "Hundefarbe". A header with a word that is not here is ignored. To teach a new one, add it.
 */
export const HEADER_WORDS = bySpelling({
  animal: `animal, animals, pet, pets, dog, dogs, cat, cats, rabbit, puppy, kitten, patient, tier,
    tiere, tieres, haustier, hund, hunde, hundes, katze, katzen, welpe, welpen`,
  keeper: `owner, owners, keeper, holder, adopter, finder, foster, contact, customer, client, vet, staff,
    breeder, halter, halterin, besitzer, besitzerin, kunde, züchter, license, licence, lizenz`,
  event: 'intake, income, arrival, aufnahme, eingang',
  lastEvent: 'outcome, abgang',
  main: 'primary, main, base, dominant, current, unique, call, haupt, ruf, 1',
  filler: `of, the, s, upon, at, on, in, is, was, or, and, text, lang, desc, description, status, body,
    coat, fur, des, der, am, im, fell, körper, bezeichnung, value, wert`,
  id: 'id, identifier, identification, uuid, kennung',
  number: 'number, no, nr, num, nummer, code',
  reference: 'reference, ref, referenz',
  name: 'name, names, namen',
  nickname: 'nickname, nicknames, alias, aka, spitzname, spitznamen, kosename',
  species: 'species, spezies, gattung',
  type: 'type, kind, category, group, art, typ, kategorie',
  detail: 'detail, details, subspecies, unterart',
  breed: 'breed, breeds, race, rasse, rassen',
  colour: 'colour, color, colours, colors, colouring, coloring, markings, farbe, färbung',
  temperament: 'temperament, personality, character, wesen, charakter',
  sex: 'sex, gender, geschlecht',
  neutered: `neutered, neuter, spayed, spay, altered, fixed, desexed, sterilised, sterilized, castrated,
    reproductive, kastriert, kastration, sterilisiert`,
  birth: `birth, born, dob, birthday, hatch, hatched, whelped, geburt, geburts, geboren, geb, jahrgang,
    wurfdatum, wurftag, schlupfdatum`,
  death: 'death, died, deceased, dod, todes, sterbe, gestorben, verstorben',
  estimated: 'estimated, est, approx, approximate, geschätzt, geschätztes',
  date: 'date, day, timestamp, when, datum, dat, tag',
  year: 'year, month, jahr, monat',
  time: 'time, uhrzeit, zeit, zeitpunkt',
  chip: 'microchip, chip, identichip, micro, mikrochip, transponder, rfid',
  weight: 'weight, weights, wt, mass, gewicht, gewichts, masse',
  weighed:
    'weighed, weigh, weighing, measured, measurement, recorded, gewogen, wiege, gemessen, mess',
  unit: 'unit, units, uom, einheit',
  note: 'note, notes, comment, comments, remark, remarks, notiz, notizen, bemerkung, bemerkungen, kommentar',
  total: 'total, totals, sum, average, avg, mean, summe, gesamt, durchschnitt, mittelwert',
  measure: `age, week, weeks, days, change, gain, diff, difference, temp, temperature, food, height, length,
    target, goal, ideal, loss, alter, woche, tage, zunahme, differenz, temperatur, futter, größe, länge`,
});

/**
 * The meanings that make a header each field, likeliest first. Words for the animal raise a
 * header's rank, words for an event lower it, and a keeper or a licence rules it out.
 */
export const FIELD_HEADERS: Readonly<Record<ImportField, string>> = {
  id: 'id, id number, animal number',
  reference: 'reference, reference number, reference id',
  name: 'name, animal',
  species: 'species, species name, species type, type, animal',
  speciesDetail: 'species detail',
  breed: 'breed, breed name',
  colour: 'colour, colour name',
  sex: 'sex, sex name, sex neutered, sex number',
  neutered: 'neutered',
  dateOfBirth:
    'birth date, birth, birth year, birth date year, birth date estimated, birth year estimated',
  dateOfBirthEstimated: 'birth date estimated, birth estimated',
  dateOfDeath: 'death date, death',
  microchip: 'chip number, chip id, chip id number, chip',
  temperament: 'temperament',
  nicknames: 'nickname',
  measuredOn: 'weighed date, weight date, weighed, date, date time, time',
  time: 'time, weighed time, time date',
  weight: 'weight, weighed, weighed weight',
  unit: 'unit, weight unit',
  note: 'note, weight note',
};

/** "Sex upon Intake" is the animal's sex, but "Intake Type" is no species and "Intake ID" no id. */
export const TOLD_AT_EVENTS: readonly ImportField[] = ['sex', 'neutered', 'breed', 'colour'];
