import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { inflateRawSync } from 'node:zlib';
import type { Sheet } from '#application/imports/sheets';
import { ImportErrors, refuseFile } from '#domain/imports/import-errors';
import type { SheetRow } from '#domain/imports/sheet-row';
import type { WorkbookRows, WorkbookTask } from './workbook-worker.js';

const MAX_HEAP_MB = 1024;
const MAX_SECONDS = 180;
const TOO_LARGE = 'This workbook is too large to read. Save it as CSV, or split it.';

/** An XLSX file. Its library reads it whole, so that happens once, on a thread with limits. */
export class WorkbookSheet implements Sheet {
  unread: readonly string[] = [];
  private pages: readonly Uint8Array[] | undefined;
  private worker: Worker | undefined;

  constructor(
    private readonly parts: () => AsyncIterable<Uint8Array>,
    private readonly task: Omit<WorkbookTask, 'file'>,
  ) {}

  async *rows(): AsyncGenerator<SheetRow[]> {
    this.pages ??= yield* this.load();
    for (const page of this.pages) yield JSON.parse(inflateRawSync(page).toString()) as SheetRow[];
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private async *load(): AsyncGenerator<never[], readonly Uint8Array[]> {
    const parts: Uint8Array[] = [];
    for await (const part of this.parts()) {
      parts.push(part);
      yield [];
    }
    this.worker = new Worker(new URL('./workbook-worker.js', import.meta.url), {
      workerData: { workbook: { ...this.task, file: Buffer.concat(parts.splice(0)) } },
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    const reading = once(this.worker, 'message').then(
      ([rows]) => rows as WorkbookRows,
      (error: unknown) =>
        (error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? TOO_LARGE
          : ImportErrors.notATable.message,
    );

    for (let seconds = 0; seconds < MAX_SECONDS; seconds++) {
      const read = await Promise.race([reading, sleep(1000, null, { ref: false })]);
      if (typeof read === 'string') refuseFile(read);
      if (read) {
        this.unread = read.unread;
        return (
          read.pages ??
          refuseFile(
            `sheet must be one of the workbook's sheets: ${read.names.join(', ')}.`,
            'sheet',
          )
        );
      }
      yield [];
    }
    return refuseFile(TOO_LARGE);
  }
}
