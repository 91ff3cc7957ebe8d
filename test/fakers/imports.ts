import { columnsOf, layoutOf } from '#domain/imports/columns/layout';
import { Import } from '#domain/imports/import';
import { Survey } from '#domain/imports/rows/survey';
import { anId, NOW, TODAY } from './entities.js';

/** A table written as lines, with a bar between its cells. */
export const sheetOf = (...lines) =>
  lines.map((line, n) => ({ number: n + 1, cells: line.split('|') }));

export function readTable(lines, options = {}) {
  const sheet = sheetOf(...lines);
  const survey = new Survey(layoutOf(sheet, options), options);
  for (const row of sheet) survey.see(row);
  const reader = survey.reader(TODAY);
  const rows = sheet.flatMap((row) => reader.read(row) ?? []);
  const entries = rows.flatMap((row) => row.entries);
  return {
    rows,
    entries,
    columns: columnsOf(survey.layout),
    details: entries.map((entry) => entry.details),
    weighings: entries.flatMap((entry) => entry.weighing ?? []),
    warnings: rows.flatMap((row) => row.warnings),
  };
}

export function aQueuedImport(options = {}) {
  return Import.queue({ id: anId(), accountId: anId(), userId: anId(), options }, TODAY);
}

/** In its first turn, and past its survey. */
export function aRunningImport(options = {}, columns = { name: 'Name', species: 'Species' }) {
  const run = aQueuedImport(options);
  run.claim(NOW);
  run.begin({ rowsTotal: 1, columns, ignoredColumns: [] });
  return run;
}
