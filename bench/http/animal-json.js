// What both rivals need in order to answer as Petfolio does.

const MILLIGRAMS = { kg: 1e6, g: 1000, lb: 453_592.37, oz: 28_349.523125 };

export const UNITS = Object.keys(MILLIGRAMS);

export const gramsOf = (value, unit) => Math.round(value * MILLIGRAMS[unit]) / 1000;

const dates = new Map();

export function todayIn(timeZone) {
  const minute = Math.floor(Date.now() / 60_000);
  if (dates.get(timeZone)?.minute !== minute) {
    dates.set(timeZone, { minute, date: new Date().toLocaleDateString('sv', { timeZone }) });
  }
  return dates.get(timeZone).date;
}

export function ageOf(born, until) {
  if (born === null) return null;
  const years = until.slice(0, 4) - born.slice(0, 4);
  if (born.length === 4) return { years, months: null };
  const unfinished = until.slice(8) < born.slice(8) ? 1 : 0;
  const months = years * 12 + (until.slice(5, 7) - born.slice(5, 7)) - unfinished;
  return { years: Math.floor(months / 12), months: months % 12 };
}

export function cursorAfter(nameKey, id) {
  return Buffer.from(JSON.stringify(['animals.nameKey', nameKey, id])).toString('base64url');
}

/** The `fields` of a new weight's entry in the change log. */
export function loggedFields({ value, unit, measuredOn }) {
  return JSON.stringify({
    value: [null, value],
    unit: [null, unit],
    measuredOn: [null, measuredOn],
  });
}
