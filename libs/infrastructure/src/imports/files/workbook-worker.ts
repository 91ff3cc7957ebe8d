import { parentPort, workerData } from 'node:worker_threads';
import { deflateRawSync } from 'node:zlib';
import { unambiguous } from '#domain/imports/cells/weight-cell';
import { likenessToTable } from '#domain/imports/columns/likeness-to-table';
import type { SheetRow } from '#domain/imports/sheet-row';
import { fold } from '#domain/text/fold';

export interface WorkbookTask {
  readonly file: Uint8Array;
  readonly sheet: string | undefined;
  readonly named: readonly string[];
}

export interface WorkbookRows {
  readonly names: readonly string[];
  readonly unread: readonly string[];
  /** Rows as deflated JSON, which is small enough to keep. Null if the sheet is not there. */
  readonly pages: readonly Uint8Array[] | null;
}

const CELLS_PER_PAGE = 5000;

function textOf(cell: unknown): string {
  if (typeof cell === 'number') return unambiguous(Number(cell.toPrecision(15)));
  if (!(cell instanceof Date))
    return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
  if (Number.isNaN(cell.getTime())) return '#NUM!';
  // A spreadsheet holds 08:00 as a fraction of a day, which may come out just short of it.
  const text = new Date(cell.getTime() + 500).toISOString().slice(0, 16);
  const isTimeAlone = /^(?:1899-12-3|1904-01-01)/.test(text);
  return isTimeAlone ? text.slice(11) : text.replace('T00:00', '');
}

function rowsOf(data: readonly unknown[][], from: number, count: number): SheetRow[] {
  return data
    .slice(from, from + count)
    .map((cells, n) => ({ number: from + n + 1, cells: cells.map(textOf) }));
}

async function read({ file, sheet: wanted, named }: WorkbookTask): Promise<WorkbookRows> {
  // This entry unpacks no more than the sizes that the archive declares, which have been checked.
  const { default: readWorkbook } = await import('read-excel-file/universal');
  const sheets = await readWorkbook(new Uint8Array(file).buffer);
  const names = sheets.map(({ sheet }) => sheet);
  const tables = sheets.filter(({ data }) => likenessToTable(rowsOf(data, 0, 60), named) > 0);
  const chosen =
    wanted === undefined
      ? (tables[0] ?? sheets[0])
      : sheets.find(({ sheet }) => fold(sheet) === fold(wanted));
  if (!chosen) return { names, unread: [], pages: null };

  const size = Math.ceil(CELLS_PER_PAGE / Math.max(1, chosen.data[0]?.length ?? 1));
  const pages = Array.from({ length: Math.ceil(chosen.data.length / size) }, (_, n) =>
    Uint8Array.from(
      deflateRawSync(JSON.stringify(rowsOf(chosen.data, n * size, size)), { level: 1 }),
    ),
  );
  return {
    names,
    pages,
    unread: wanted === undefined ? tables.slice(1).map(({ sheet }) => sheet) : [],
  };
}

// The composition root loads every module, so this does its work only as a workbook's thread.
const task = (workerData as { workbook?: WorkbookTask } | null)?.workbook;
if (task) parentPort?.postMessage(await read(task));
