import { Injectable } from '@nestjs/common';
import type { Email } from '#domain/identity/email';
import { DomainError, type Problem } from '#domain/kernel/problem';
import { OFFER_LIFETIME_DAYS, type Offer, type OfferOpening } from '#domain/offers/offer';
import { OfferErrors } from '#domain/offers/offer-errors';
import type { OfferRepository } from '#domain/offers/offer-repository';
import { Clock } from '../context/clock.js';
import { RequestContext } from '../context/request-context.js';
import { accountOf } from '../context/scope.js';
import { SecretTokens } from '../identity/secret-tokens.js';
import { MailQueue } from '../mail/mail-queue.js';

/** What an offer's mail says, before how to accept it. */
export interface Letter {
  readonly subject: string;
  readonly lines: readonly string[];
  /** The front end's page that accepts it. */
  readonly path: string;
}

export interface Proposal<O extends Offer> extends Letter {
  readonly email: Email;
  readonly withTerms: (opening: OfferOpening) => O;
}

/** The life of an offer's token, whatever is offered. It stages; the handler saves. */
@Injectable()
export class Offers {
  constructor(
    private readonly tokens: SecretTokens,
    private readonly mail: MailQueue,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  /** Offering again replaces an unanswered offer, which is how a lost mail is sent again. */
  async extend<O extends Offer>(
    offers: OfferRepository<O>,
    { email, withTerms, subject, lines, path }: Proposal<O>,
  ): Promise<{ offer: O; token: string }> {
    const earlier = await offers.findUnanswered(email);
    if (earlier) {
      earlier.revoke();
      offers.update(earlier);
    }

    const { token, hash: tokenHash } = this.tokens.generate();
    const { accountId } = accountOf(this.context.scope());
    const offeredBy = this.context.userId();
    const now = this.clock.now();
    const offer = withTerms({ id: offers.nextId(), accountId, offeredBy, email, tokenHash, now });
    offers.add(offer);

    const howTo = `To accept, sign in or sign up as ${email.value} and open this link within ${OFFER_LIFETIME_DAYS} days:`;
    this.mail.add({
      to: email.value,
      subject,
      lines: [...lines, '', howTo],
      link: { path, token },
    });
    return { offer, token };
  }

  /** Uses the token up. The `holdsOffer` policy has checked whose it is. */
  async accept<O extends Offer>(offers: OfferRepository<O>, token: string): Promise<O> {
    const offer = await offers.findByTokenHash(this.tokens.hashOf(token));
    if (!offer) throw new DomainError(OfferErrors.unknown);

    offer.accept(this.context.userId(), this.clock.now());
    offers.update(offer);
    return offer;
  }

  /** To a client, an offer that has been revoked is gone. */
  async revoke<O extends Offer>(
    offers: OfferRepository<O>,
    id: string,
    notFound: Problem,
  ): Promise<void> {
    const offer = await offers.find(id);
    if (!offer || offer.isRevoked) throw new DomainError(notFound);

    offer.revoke();
    offers.update(offer);
  }
}
