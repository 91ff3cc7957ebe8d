import { columnsOf, layoutOf, SAMPLE_ROWS } from '#domain/imports/columns/layout';
import { LEASE_MS } from '#domain/imports/import';
import { missingOptionOf } from '#domain/imports/import-errors';
import type { MissingOption } from '#domain/imports/import-options';
import type { ReadRow } from '#domain/imports/rows/entry';
import { Survey } from '#domain/imports/rows/survey';
import type { SheetRow } from '#domain/imports/sheet-row';
import { DomainError } from '#domain/kernel/problem';
import type { Result } from '#domain/kernel/result';
import { CalendarDate } from '#domain/time/calendar-date';
import type { Clock } from '../../context/clock.js';
import type { Mediator } from '../../mediator/mediator.js';
import { requestOf, type Request } from '../../mediator/request.js';
import type { Sheet, Sheets } from '../sheets.js';
import { BeginImportCommand } from './begin-import.js';
import { DropImportDraftsCommand } from './drop-import-drafts.js';
import { EndImportPassCommand } from './end-import-pass.js';
import { ImportRowsCommand } from './import-rows.js';
import { ReadUploadQuery } from './read-upload.js';
import { RenewImportCommand } from './renew-import.js';
import type { Standing, TurnFields } from './turn.js';

export const BATCH_SIZE = 512;
const MAX_CLASHES = 3;

type Steps<T = void> = AsyncGenerator<undefined, T>;

function valueOf<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new DomainError(result.problem);
}

/**
 * One worker's turn at one import: a survey of the file, perhaps a rehearsal, and the pass that
 * stores. It pauses after each small step, so that other work gets its turn.
 */
export class ImportWork {
  private readonly turn: TurnFields;

  constructor(
    private standing: Standing,
    private readonly mediator: Mediator,
    private readonly sheets: Sheets,
    private readonly clock: Clock,
  ) {
    this.turn = { accountId: standing.accountId, importId: standing.id, turn: standing.turn };
  }

  /** It throws what a later turn may get past, such as a database that is down. */
  async *steps(): Steps {
    let sheet: Sheet | undefined;
    try {
      sheet = await this.sheets.open(() => this.upload(), this.standing.options);
      const survey = yield* this.survey(sheet);
      while (this.standing.status === 'running') {
        yield* this.pass(sheet, survey);
        yield* this.endPass();
      }
    } catch (error) {
      if (!(error instanceof DomainError)) throw error;
      const { kind, message } = error.problem;
      if (kind === 'unavailable' || kind === 'conflict') throw error;
      const isLockedOut = kind === 'forbidden' || kind === 'not-found';
      yield* this.endPass(
        isLockedOut ? 'Whoever uploaded the file may no longer edit this account.' : message,
        missingOptionOf(error.problem),
      );
    } finally {
      await sheet?.close();
    }
  }

  private async *upload(): AsyncGenerator<Uint8Array> {
    for (let part = 0; ; part++) {
      const bytes = valueOf(
        await this.mediator.send(requestOf(ReadUploadQuery, { ...this.turn, part })),
      );
      if (!bytes) return;
      yield bytes;
    }
  }

  private async *survey(sheet: Sheet): Steps<Survey> {
    const sample: SheetRow[] = [];
    for await (const rows of sheet.rows()) {
      if (sample.push(...rows.slice(0, SAMPLE_ROWS - sample.length)) === SAMPLE_ROWS) break;
      yield* this.pause();
    }
    const { options } = this.standing;
    const survey = new Survey(layoutOf(sample, options), options);
    for await (const rows of sheet.rows()) {
      for (const row of rows) survey.see(row);
      yield* this.pause();
    }

    if (this.standing.phase === 'surveying') {
      const { layout, rowsTotal } = survey;
      const ignoredColumns = layout.ignored.map(({ label }) => label);
      const findings = { rowsTotal, columns: columnsOf(layout), ignoredColumns };
      await this.send(requestOf(BeginImportCommand, { ...this.turn, findings }));
    }
    return survey;
  }

  /** Rows that an earlier turn has done are read again, for the reader's counts, but not sent. */
  private async *pass(sheet: Sheet, survey: Survey): Steps {
    const reader = survey.reader(CalendarDate.parse(this.standing.uploadedOn), sheet.unread);
    let done = this.standing.rowsDone;
    let batch: ReadRow[] = [];
    let size = 0;
    for await (const rows of sheet.rows()) {
      for (const row of rows) {
        const read = reader.read(row);
        if (!read || done-- > 0) continue;
        batch.push(read);
        size += Math.max(1, read.entries.length);
        if (size < BATCH_SIZE) continue;
        await this.store(batch);
        [batch, size] = [[], 0];
        yield;
      }
      yield* this.pause();
    }
    if (batch.length > 0) await this.store(batch);
  }

  /** Someone may take a microchip just as the batch does. Its next try then sees that. */
  private async store(rows: readonly ReadRow[]): Promise<void> {
    for (let clashes = 0; ; clashes++) {
      const result = await this.mediator.send(requestOf(ImportRowsCommand, { ...this.turn, rows }));
      if (!result.ok && result.problem.kind === 'conflict' && clashes < MAX_CLASHES) continue;
      this.standing = valueOf(result);
      return;
    }
  }

  private async *endPass(error?: string, missingOption?: MissingOption | null): Steps {
    const drop = requestOf(DropImportDraftsCommand, this.turn);
    while (this.standing.phase === 'rehearsing' && valueOf(await this.mediator.send(drop))) yield;
    await this.send(requestOf(EndImportPassCommand, { ...this.turn, error, missingOption }));
  }

  private async *pause(): Steps {
    const left = Number(this.standing.leasedUntil) - this.clock.now().getTime();
    if (left < LEASE_MS * 0.7) await this.send(requestOf(RenewImportCommand, this.turn));
    yield;
  }

  private async send(request: Request<Standing>): Promise<void> {
    this.standing = valueOf(await this.mediator.send(request));
  }
}
