import { NOW } from '#test/fakers/entities';
import { anInvitation } from '#test/fakers/teams';
import { OfferErrors } from './offer-errors.js';
import { statusAt } from './offer.js';

const refusal = (problem) => expect.objectContaining({ problem });
const IN_A_WEEK = new Date('2026-03-21T09:30:00Z');

describe('Offer', () => {
  it('can be accepted until its seven days are over', () => {
    const offer = anInvitation();

    expect(() => offer.accept('kim', IN_A_WEEK)).toThrow(refusal(OfferErrors.expired));
    offer.accept('kim', new Date(IN_A_WEEK.getTime() - 1));

    expect(offer.snapshot()).toMatchObject({ status: 'accepted', acceptedBy: 'kim' });
  });

  it('once accepted, is neither accepted again nor revoked, and never expires', () => {
    const offer = anInvitation();
    offer.accept('kim', NOW);

    expect(() => offer.accept('kim', NOW)).toThrow(refusal(OfferErrors.used));
    expect(() => offer.revoke()).toThrow(refusal(OfferErrors.used));
    expect(statusAt(IN_A_WEEK, offer.snapshot())).toBe('accepted');
  });

  it('is refused once revoked', () => {
    const offer = anInvitation();

    offer.revoke();

    expect(() => offer.accept('kim', NOW)).toThrow(refusal(OfferErrors.revoked));
  });
});
