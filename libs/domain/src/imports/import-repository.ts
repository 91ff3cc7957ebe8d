import { Repository } from '../kernel/repository.js';
import type { Import } from './import.js';
import type { ImportWarning } from './sheet-row.js';

export abstract class ImportRepository extends Repository<Import> {
  /** One whose worker has gone silent, or else the oldest that waits in an account with none running. */
  abstract findDue(now: Date): Promise<Import | null>;
  /** `after` is how many the import had before these. */
  abstract addWarnings(run: Import, after: number, warnings: readonly ImportWarning[]): void;
  abstract dropWarnings(run: Import): void;
  abstract addUpload(run: Import, file: Uint8Array): void;
  /** Null past the last part. */
  abstract uploadPart(importId: string, part: number): Promise<Uint8Array | null>;
  abstract dropUpload(run: Import): void;
}
