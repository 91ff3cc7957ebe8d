import type { CalendarDate } from '../../time/calendar-date.js';
import { readDate } from '../cells/date-cell.js';
import type { Layout } from '../columns/layout.js';
import { refuseFile } from '../import-errors.js';
import { IMPORT_MAX_ROWS } from '../import-limits.js';
import type { ImportOptions } from '../import-options.js';
import type { SheetRow } from '../sheet-row.js';
import { DateOrders } from './date-orders.js';
import { assertFitsDays } from './dates-across.js';
import { keyOf } from './entry.js';
import { identify } from './identify.js';
import { RowCells } from './row-cells.js';
import { faultOf, isInTable } from './row-kind.js';
import { RowReader } from './row-reader.js';
import { Tally } from './tally.js';
import { WeightNotation } from './weight-notation.js';

/** A first look at every row, which settles what holds for the whole file before any is stored. */
export class Survey {
  rowsTotal = 0;
  private weights = 0;
  private readonly dates: DateOrders;
  private readonly notation: WeightNotation;
  private readonly mentions = new Tally();
  private readonly names = new Set<string>();

  constructor(
    readonly layout: Layout,
    private readonly options: ImportOptions,
  ) {
    this.dates = new DateOrders(layout);
    this.notation = new WeightNotation(layout, options);
  }

  see(row: SheetRow): void {
    const { layout } = this;
    if (!isInTable(row, layout)) return;
    this.weights += this.notation.columns.filter((column) => column.textIn(row)).length;
    if (Math.max(++this.rowsTotal, this.weights) > IMPORT_MAX_ROWS) {
      refuseFile('The file has more than 500,000 rows or weights. Split it.');
    }
    assertFitsDays(row, layout, this.options);
    if (faultOf(row, layout)) return;

    this.dates.see(row);
    this.notation.see(row);
    const identity = identify(new RowCells(row), layout);
    if (!identity) return;
    this.mentions.add(keyOf(identity));
    if (this.options.animalId !== undefined && this.names.add(identity.value).size > 1) {
      refuseFile(
        `Row ${row.number} names a second animal. Leave out animalId, which is for the log of one.`,
      );
    }
  }

  /** A reader for one pass from the top. It refuses a file that is ambiguous as a whole. */
  reader(today: CalendarDate, unreadSheets: readonly string[] = []): RowReader {
    if (this.rowsTotal === 0) refuseFile('No table was found: there are no rows below the header.');
    const orders = this.dates.settle(this.options.dateOrder);
    this.notation.settle();
    const message = 'This sheet was not read. Upload the file again with sheet set to its name.';
    const unread = unreadSheets.map((value) => ({ row: 1, column: null, value, message }));
    return new RowReader(this.layout, {
      warnings: [...unread, ...this.layout.warnings],
      animalId: this.options.animalId,
      notation: this.notation,
      mentions: this.mentions,
      calendar: { today, read: (text, column) => readDate(text, orders.get(column), today) },
    });
  }
}
