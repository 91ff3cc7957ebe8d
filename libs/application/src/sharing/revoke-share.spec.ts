import { ShareErrors } from '#domain/sharing/sharing-errors';
import { describeRevoke } from '#test/support/offer-ports';
import { RevokeShareHandler } from './revoke-share.js';

describeRevoke(RevokeShareHandler, 'shareId', ShareErrors.notFound);
