import { reasonOf } from '../../kernel/rule.js';
import { assertNoSpreadsheetError, saysUnknown } from '../cells/cell-text.js';
import type { Column } from '../columns/column.js';
import type { ImportWarning, SheetRow } from '../sheet-row.js';

/** Reads the cells of one row. One that breaks a rule is left out, with a warning. */
export class RowCells {
  readonly warnings: ImportWarning[] = [];

  constructor(readonly row: SheetRow) {}

  text<T>(column: Column | undefined, read: (text: string, column: Column) => T): T | undefined {
    const text = column?.textIn(this.row);
    if (!column || !text) return undefined;
    try {
      assertNoSpreadsheetError(text);
      return read(text, column);
    } catch (error) {
      this.warn(column, `This value ${reasonOf(error)}. It was left out.`);
      return undefined;
    }
  }

  /** For a cell that is not free text, where "unknown" is no value. */
  value<T>(column: Column | undefined, read: (text: string, column: Column) => T): T | undefined {
    return this.text(column, (text, own) => (saysUnknown(text) ? undefined : read(text, own)));
  }

  warn(column: Column | undefined, message: string): void {
    const value = column?.textIn(this.row) ?? null;
    this.warnings.push({ row: this.row.number, column: column?.label ?? null, value, message });
  }
}
