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
