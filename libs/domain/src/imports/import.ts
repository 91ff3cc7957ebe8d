import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import type { CalendarDate } from '../time/calendar-date.js';
import { ImportErrors } from './import-errors.js';
import type { ImportOptions, MissingOption } from './import-options.js';

export const IMPORT_STATUSES = ['queued', 'running', 'done', 'failed'] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

/** A rehearsal does all that storing does, on drafts. */
export type ImportPhase = 'surveying' | 'rehearsing' | 'storing';

/** How long a silent worker keeps an import before another may resume it. */
export const LEASE_MS = 10_000;
export const MAX_STALLS = 5;

export interface Progress {
  rowsDone: number;
  animalsCreated: number;
  animalsUpdated: number;
  weightsCreated: number;
  rowsSkipped: number;
  warningCount: number;
}

export interface Findings {
  rowsTotal: number | null;
  columns: Readonly<Record<string, string>>;
  ignoredColumns: readonly string[];
}

export interface ImportState extends Progress, Findings {
  id: string;
  accountId: string;
  /** Whose rights it runs with, until it ends. */
  userId: string | null;
  options: ImportOptions;
  /** Its "today", so that a pass which resumes reads every date as the first did. */
  uploadedOn: string;
  status: ImportStatus;
  phase: ImportPhase;
  error: string | null;
  missingOption: MissingOption | null;
  /** Rises each time a worker takes it. Only the latest may go on. */
  turn: number;
  /** Turns since it last got anywhere. */
  stalls: number;
  startedAt: Date | null;
  leasedUntil: Date | null;
}

const NOTHING_STORED = { animalsCreated: 0, animalsUpdated: 0, weightsCreated: 0 };
const NO_PROGRESS: Progress = { ...NOTHING_STORED, rowsDone: 0, rowsSkipped: 0, warningCount: 0 };

export class Import extends Entity<ImportState> {
  static queue(
    upload: Pick<ImportState, 'id' | 'accountId' | 'userId' | 'options'>,
    today: CalendarDate,
  ): Import {
    return new Import({
      ...upload,
      uploadedOn: today.value,
      status: 'queued',
      phase: 'surveying',
      error: null,
      missingOption: null,
      rowsTotal: null,
      columns: {},
      ignoredColumns: [],
      ...NO_PROGRESS,
      turn: 0,
      stalls: 0,
      startedAt: null,
      leasedUntil: null,
    });
  }

  get accountId(): string {
    return this.state.accountId;
  }

  get options(): ImportOptions {
    return this.state.options;
  }

  get columns(): Findings['columns'] {
    return this.state.columns;
  }

  get isRehearsing(): boolean {
    return this.state.phase === 'rehearsing';
  }

  get hasEnded(): boolean {
    return this.state.status === 'done' || this.state.status === 'failed';
  }

  /** A file that brings down worker after worker is given up. */
  claim(now: Date): void {
    const { turn, stalls, startedAt } = this.state;
    this.apply({
      status: 'running',
      turn: turn + 1,
      stalls: stalls + 1,
      startedAt: startedAt ?? now,
    });
    this.hold(turn + 1, now);
    if (stalls >= MAX_STALLS)
      this.fail('The import was interrupted again and again. Upload the file again to go on.');
  }

  /** Every piece of work starts here, so a worker that has been replaced does none. */
  hold(turn: number, now: Date): void {
    if (this.state.status !== 'running' || this.state.turn !== turn) {
      throw new DomainError(ImportErrors.takenOver);
    }
    this.apply({ leasedUntil: new Date(now.getTime() + LEASE_MS) });
  }

  /** Without a species the file is good only if all its animals exist, which a rehearsal shows. */
  begin(findings: Findings): void {
    const { dryRun, strict, species, animalId } = this.options;
    const knowsSpecies = (findings.columns.species ?? species ?? animalId) !== undefined;
    const rehearses = dryRun === true || strict === true || !knowsSpecies;
    this.apply({ ...findings, phase: rehearses ? 'rehearsing' : 'storing' });
  }

  advance(by: Progress): void {
    const names = Object.keys(NO_PROGRESS) as (keyof Progress)[];
    this.apply({
      ...Object.fromEntries(names.map((name) => [name, this.state[name] + by[name]])),
      stalls: 0,
    });
  }

  /** After the last row: it ends, or goes from its rehearsal on to storing. */
  finishPass(): void {
    const { warningCount } = this.state;
    if (this.isRehearsing && this.options.strict && warningCount > 0) {
      this.fail(
        `With strict, any warning fails the import, and there are ${warningCount}. Nothing was stored.`,
      );
    } else if (this.isRehearsing && !this.options.dryRun) {
      this.apply({ phase: 'storing', ...NO_PROGRESS });
    } else this.apply({ status: 'done', userId: null, leasedUntil: null });
  }

  fail(error: string, missingOption: MissingOption | null = null): void {
    if (this.isRehearsing) this.apply(NOTHING_STORED);
    this.apply({ status: 'failed', error, missingOption, userId: null, leasedUntil: null });
  }
}
