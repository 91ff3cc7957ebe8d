import { InvitationErrors } from '#domain/accounts/account-errors';
import { describeRevoke } from '#test/support/offer-ports';
import { RevokeInvitationHandler } from './revoke-invitation.js';

describeRevoke(RevokeInvitationHandler, 'invitationId', InvitationErrors.notFound);
