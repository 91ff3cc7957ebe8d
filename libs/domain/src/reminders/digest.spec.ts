import { aMedicationSource, anAppointment } from '#test/fakers/care-entities';
import { NOW, TODAY } from '#test/fakers/entities';
import { digestOf, digestRange } from './digest.js';

it('lists doses and appointments together, in order of time', () => {
  const medications = [aMedicationSource({ times: ['20:00'] })];
  const appointments = ['2026-03-14', '2026-03-01'].map((date) => anAppointment({ date }));

  expect(digestOf({ medications, appointments }, digestRange(NOW, TODAY))).toMatchObject({
    overdue: [{ kind: 'visit' }, { kind: 'dose' }],
    coming: [{ kind: 'visit' }, { kind: 'dose' }],
  });
});

it('looks seven days ahead', () => {
  expect(digestRange(NOW, TODAY).in('UTC').last.value).toBe('2026-03-21');
});

it('is worth sending for a single item', () => {
  const appointments = [anAppointment({ date: '2026-03-14' })];

  expect(digestOf({ medications: [], appointments }, digestRange(NOW, TODAY)).coming).toHaveLength(
    1,
  );
});
