import { Injectable } from '@nestjs/common';
import { InvitationDto } from '#application/accounts/invitation-dto';
import { InvitationReadModel } from '#application/accounts/invitation-read-model';
import { Clock } from '#application/context/clock';
import { Implements } from '#application/wiring/implements';
import { SqlOfferReadModel } from '../offers/sql-offer-read-model.js';
import { Store } from '../tables/store.js';
import { invitationsTable } from './invitations-table.js';

@Injectable()
@Implements(InvitationReadModel)
export class SqlInvitationReadModel extends SqlOfferReadModel<InvitationDto> {
  constructor(store: Store, clock: Clock) {
    super(store, clock, invitationsTable, InvitationDto);
  }
}
