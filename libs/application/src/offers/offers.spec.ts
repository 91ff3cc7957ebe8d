import { anything, capture, instance, verify, when } from 'ts-mockito';
import { InvitationErrors } from '#domain/accounts/account-errors';
import { Invitation } from '#domain/accounts/invitation';
import type { InvitationRepository } from '#domain/accounts/invitation-repository';
import { Email } from '#domain/identity/email';
import { OfferErrors } from '#domain/offers/offer-errors';
import { anInvitation } from '#test/fakers/teams';
import { contextInAccount } from '#test/support/callers';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { SecretTokens } from '../identity/secret-tokens.js';
import type { MailQueue } from '../mail/mail-queue.js';
import { Offers } from './offers.js';

const PROPOSAL = {
  email: Email.parse('sam@example.org'),
  withTerms: (opening) => Invitation.extend(opening, 'viewer'),
  subject: 'Join us',
  lines: ['Please do.'],
  path: 'join',
};

function setUp(existing = null) {
  const [tokens, mail] = [mockPort<SecretTokens>(), mockPort<MailQueue>()];
  const repository = mockPort<InvitationRepository>();
  when(tokens.generate()).thenReturn({ token: 'secret', hash: 'hashed' });
  when(tokens.hashOf('secret')).thenReturn('hashed');
  when(repository.findUnanswered(PROPOSAL.email)).thenResolve(existing);
  when(repository.findByTokenHash('hashed')).thenResolve(existing);
  const context = contextInAccount('kim', 'ours');
  const offers = new Offers(instance(tokens), instance(mail), context, fixedClock());
  return { offers, repository, mail };
}

describe('Offers', () => {
  it('stores the hash, and mails the token', async () => {
    const { offers, repository, mail } = setUp();

    const { offer, token } = await offers.extend(instance(repository), PROPOSAL);

    expect(token).toBe('secret');
    expect(offer.snapshot()).toMatchObject({
      accountId: 'ours',
      offeredBy: 'kim',
      tokenHash: 'hashed',
    });
    verify(repository.add(offer)).once();
    expect(capture(mail.add).last()[0]).toEqual({
      to: 'sam@example.org',
      subject: 'Join us',
      lines: ['Please do.', '', expect.stringMatching(/as sam@example.org .* 7 days/)],
      link: { path: 'join', token },
    });
  });

  it('revokes an unanswered offer before it adds its successor', async () => {
    const earlier = anInvitation();
    const { offers, repository } = setUp(earlier);

    await offers.extend(instance(repository), PROPOSAL);

    expect(earlier.isRevoked).toBe(true);
    verify(repository.update(earlier)).calledBefore(repository.add(anything()));
  });

  it('accepts for the caller', async () => {
    const { offers, repository } = setUp(anInvitation());

    const offer = await offers.accept(instance(repository), 'secret');

    expect(offer.snapshot().acceptedBy).toBe('kim');
    verify(repository.update(offer)).once();
  });

  it('revokes an offer, which is then as unknown as one that never was', async () => {
    const { offers, repository } = setUp();
    const [offer, problem] = [anInvitation(), InvitationErrors.notFound];
    when(repository.find('one')).thenResolve(offer);
    const revoke = (id) => offers.revoke(instance(repository), id, problem);

    await revoke('one');

    expect(offer.isRevoked).toBe(true);
    await expect(revoke('one')).rejects.toMatchObject({ problem });
    await expect(revoke('other')).rejects.toMatchObject({ problem });
    verify(repository.update(offer)).once();
  });

  it('refuses a token whose offer has just gone', async () => {
    const { offers, repository } = setUp();

    await expect(offers.accept(instance(repository), 'secret')).rejects.toMatchObject({
      problem: OfferErrors.unknown,
    });
  });
});
