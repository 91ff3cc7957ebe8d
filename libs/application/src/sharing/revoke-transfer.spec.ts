import { TransferErrors } from '#domain/sharing/sharing-errors';
import { describeRevoke } from '#test/support/offer-ports';
import { RevokeTransferHandler } from './revoke-transfer.js';

describeRevoke(RevokeTransferHandler, 'transferId', TransferErrors.notFound);
