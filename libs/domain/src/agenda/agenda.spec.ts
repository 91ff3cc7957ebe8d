import fc from 'fast-check';
import { aMedicationSource, anAppointment, aSource } from '#test/fakers/care-entities';
import { NOW } from '#test/fakers/entities';
import { forAll, problemFrom } from '#test/support/rules';
import { AgendaErrors } from './agenda-errors.js';
import { AgendaRange } from './agenda-range.js';
import { Agenda } from './agenda.js';
import { earliest } from './earliest.js';

const NOTHING = { medications: [], routines: [], appointments: [] };

function page(
  { doses = [], ...sources },
  dates = {},
  { count = 500, after = null, now = NOW } = {},
) {
  const agenda = new Agenda({ ...NOTHING, ...sources }, AgendaRange.of(now, dates), count, after);
  const { from, to } = agenda.span;
  return agenda.filledWith(
    doses.filter(({ date, time }) => `${date}T${time}` >= from && `${date}T${time}` <= to),
  );
}

const brief = (items) =>
  items.map(({ date, time, kind, status }) => `${date} ${time} ${kind} ${status}`);
const doseOf = (medication, details) => ({
  ...medication,
  doseId: 'a-dose',
  outcome: 'given',
  ...details,
});

it('begins with what is overdue, and goes on with today', () => {
  const items = page({
    medications: [aMedicationSource({ times: ['20:00'] })],
    routines: [
      aSource({ time: '07:00', weekdays: null }),
      aSource({ time: '07:00', weekdays: ['monday'] }),
    ],
    appointments: [
      anAppointment({ kind: 'vaccination', date: '2025-01-01' }),
      anAppointment({ date: '2026-03-13', completed: true }),
      anAppointment({ date: '2026-03-14' }),
      anAppointment({ date: '2026-03-15' }),
    ],
  });

  expect(brief(items)).toEqual([
    '2025-01-01 null vaccination overdue',
    '2026-03-13 20:00 dose overdue',
    '2026-03-14 null visit due',
    '2026-03-14 07:00 routine due',
    '2026-03-14 20:00 dose due',
  ]);
});

it("keeps last night's dose in sight during its hour of grace", () => {
  const medications = [aMedicationSource({ startsOn: '2026-03-13', times: ['23:30'] })];

  expect(brief(page({ medications }, {}, { now: new Date('2026-03-14T00:10Z') }))).toEqual([
    '2026-03-13 23:30 dose due',
    '2026-03-14 23:30 dose due',
  ]);
});

it('puts a dose in its slot, and shows those that have none', () => {
  const medication = aMedicationSource();
  const date = '2026-03-10';
  const doses = [
    doseOf(medication, { date, time: '08:00', outcome: 'skipped' }),
    doseOf(medication, { date, time: '06:00' }),
    ...['one', 'two'].map((doseId) =>
      doseOf(medication, { date, time: '12:00', asNeeded: true, doseId }),
    ),
  ];

  expect(brief(page({ medications: [medication], doses }, { from: date }))).toEqual(
    ['06:00 dose done', '08:00 dose skipped', '12:00 dose done', '12:00 dose done'].map(
      (rest) => `${date} ${rest}`,
    ),
  );
});

it('has a routine on each day of the range, and names the dose that fills a slot', () => {
  const medication = aMedicationSource({ endsOn: '2026-03-10' });
  const doses = [doseOf(medication, { date: '2026-03-10', time: '08:00' })];
  const routines = [aSource({ time: '07:00', weekdays: null })];

  expect(
    page({ medications: [medication], doses, routines }, { from: '2026-03-10', to: '2026-03-11' }),
  ).toMatchObject([
    { date: '2026-03-10', doseId: null },
    { doseId: 'a-dose' },
    { date: '2026-03-11' },
  ]);
});

it('has no arrears when the range names its first day', () => {
  const appointments = [anAppointment({ date: '2026-03-13' })];

  expect(
    brief(page({ medications: [aMedicationSource()], appointments }, { from: '2026-03-14' })),
  ).toEqual(['2026-03-14 08:00 dose overdue']);
});

it("shows a sitter only the arrears of their share's days", () => {
  const share = { sharedFrom: '2026-03-10T12:00Z', sharedUntil: '2026-03-11T12:00Z' };
  const appointments = ['09', '10', '11', '12'].map((day) =>
    anAppointment({ date: `2026-03-${day}`, ...share }),
  );

  expect(page({ appointments }).map(({ date }) => date)).toEqual(['2026-03-10', '2026-03-11']);
});

it('leaves out the doses of other days, and lets none given as needed fill a slot', () => {
  const medication = aMedicationSource({ startsOn: '2026-03-14' });
  const doses = ['13', '14', '15'].map((day) =>
    doseOf(medication, { date: `2026-03-${day}`, time: '08:00', asNeeded: true }),
  );

  expect(brief(page({ medications: [medication], doses }))).toEqual([
    '2026-03-14 08:00 dose overdue',
    '2026-03-14 08:00 dose done',
  ]);
});

it('gives the same items in pages of any size, across zones and a clock change', () => {
  const zones = ['Europe/London', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Europe/London'];
  const medications = zones.map((timeZone) =>
    aMedicationSource({ timeZone, times: ['01:30', '02:30'] }),
  );
  const doses = medications.flatMap((one) =>
    ['01:30', '23:00'].map((time) => doseOf(one, { date: '2026-03-29', time })),
  );
  const dates = { from: '2026-03-28', to: '2026-03-30' };
  const whole = page({ medications, doses }, dates);

  expect(whole).toHaveLength(4 * (3 * 2 + 1));
  forAll(fc.tuple(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 9 })), ([start, count]) => {
    expect(page({ medications, doses }, dates, { count, after: whole[start] })).toEqual(
      whole.slice(start + 1, start + 1 + count),
    );
  });
});

it('reads no old doses for a cursor that stands among the arrears', () => {
  const agenda = new Agenda(NOTHING, AgendaRange.of(NOW), 5, { at: 0, key: 'visit.old' });

  expect(agenda.span).toEqual({ from: '2026-03-13T00:00', to: '2026-03-15T23:59' });
});

it('reads only the doses within 16 hours of a full page', () => {
  const sources = { ...NOTHING, medications: [aMedicationSource()] };
  const range = AgendaRange.of(NOW, { from: '2026-01-01', to: '2026-12-31' });
  const after = { at: Date.parse('2026-06-01T12:00Z'), key: 'visit.last' };

  expect(new Agenda(sources, range, 2, after).span).toEqual({
    from: '2026-05-31T20:00',
    to: '2026-06-04T00:00',
  });
});

it('expands a stream no further than the page needs', () => {
  let made = 0;
  function* endless(key) {
    for (let at = 0; ; at++, made++) yield { at, key };
  }

  expect(earliest([endless('a'), endless('b')], 3, null).map(({ key }) => key)).toEqual([
    'a',
    'b',
    'a',
  ]);
  expect(made).toBeLessThan(6);
});

it.each([
  [{ from: '2026-03-14', to: '2026-03-13' }, AgendaErrors.backwards],
  [{ from: '2026-01-01', to: '2027-01-02' }, AgendaErrors.tooLong],
  [{ to: '2028-01-01' }, AgendaErrors.tooLong],
  [{ from: '3000-01-01' }, AgendaErrors.tooFarAhead],
])('refuses the range %j', (dates, problem) => {
  expect(problemFrom(() => AgendaRange.of(NOW, dates))).toEqual(problem);
});

it('takes a range of 366 days', () => {
  expect(
    page({ medications: [aMedicationSource()] }, { from: '2026-01-01', to: '2027-01-01' }),
  ).toHaveLength(366);
});

it('takes the last day of 2999', () => {
  expect(page({ medications: [aMedicationSource()] }, { from: '2999-12-31' })).toHaveLength(1);
});
