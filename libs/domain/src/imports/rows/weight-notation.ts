import type { WeightUnit } from '../../weights/weight.js';
import { refuseCell } from '../cells/cell-text.js';
import {
  markImpliedBy,
  markShownBy,
  readAmount,
  unitNamed,
  writtenWeight,
} from '../cells/weight-cell.js';
import type { Column } from '../columns/column.js';
import type { Layout } from '../columns/layout.js';
import { weightsIn } from '../columns/shape.js';
import { refuseFile } from '../import-errors.js';
import type { DecimalMark, ImportOptions } from '../import-options.js';
import type { SheetRow } from '../sheet-row.js';

/** How a file writes its weights: in which unit, and with which decimal mark. */
export class WeightNotation {
  readonly columns: readonly Column[];
  private readonly marks = new Set<DecimalMark>();
  private readonly withUnit = new Set<Column>();
  private readonly withoutUnit = new Set<Column>();
  private doubt: string | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly options: ImportOptions,
  ) {
    this.columns = weightsIn(layout);
  }

  see(row: SheetRow): void {
    for (const column of this.columns) {
      const written = writtenWeight(column.textIn(row));
      if (!written) continue;
      const unit = written.unit ?? this.unitAround(row, column);
      (unit ? this.withUnit : this.withoutUnit).add(column);
      const shown = markShownBy(written.amount);
      if (shown && shown !== 'either') this.marks.add(shown);
      else if (shown && unit && !markImpliedBy(written.amount, unit)) {
        this.doubt ??= `"${written.amount}" in row ${row.number}, column ${column.label}`;
      }
    }
  }

  /** Refuses a file that leaves its unit or its decimal mark open. */
  settle(): void {
    const column = [...this.withoutUnit].find((one) => !this.withUnit.has(one));
    if (column) {
      refuseFile(
        `The weights in column ${column.label} have no unit. Set weightUnit to kg, g, lb or oz.`,
        'weightUnit',
      );
    }
    if (this.doubt && !this.options.decimalMark && this.marks.size !== 1) {
      refuseFile(
        `${this.doubt}, may mean decimals or thousands. Set decimalMark to point or comma.`,
        'decimalMark',
      );
    }
  }

  read(row: SheetRow, column: Column): { value: number; unit: WeightUnit } {
    const written = writtenWeight(column.textIn(row)) ?? refuseCell('is not a weight');
    const unit =
      written.unit ?? this.unitAround(row, column) ?? refuseCell('has no unit that is known');
    const [usual, another] = this.marks;
    const mark =
      this.options.decimalMark ??
      markImpliedBy(written.amount, unit) ??
      (another ? undefined : usual);
    return { value: readAmount(written.amount, mark), unit };
  }

  private unitAround(row: SheetRow, column: Column): WeightUnit | undefined {
    const beside = this.layout.fields.unit?.textIn(row);
    return beside ? unitNamed(beside) : (column.header.unit ?? this.options.weightUnit);
  }
}
