import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Invitation, type InvitationState } from '#domain/accounts/invitation';
import { InvitationRepository } from '#domain/accounts/invitation-repository';
import { SqlOfferRepository } from '../offers/sql-offer-repository.js';
import { Store } from '../tables/store.js';
import { invitationsTable } from './invitations-table.js';

@Injectable()
@Implements(InvitationRepository)
export class SqlInvitationRepository extends SqlOfferRepository<InvitationState, Invitation> {
  constructor(store: Store) {
    super(store, invitationsTable, Invitation);
  }
}
