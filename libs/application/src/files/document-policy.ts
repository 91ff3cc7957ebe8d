import { FileErrors } from '#domain/files/file-errors';
import { onRecord } from '../access/policies.js';

export const onDocument = onRecord('document', FileErrors.noDocument);
