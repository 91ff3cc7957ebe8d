import { orderShownBy, writtenDate } from '../cells/date-cell.js';
import type { Column } from '../columns/column.js';
import type { Layout } from '../columns/layout.js';
import { refuseFile } from '../import-errors.js';
import type { DateOrder } from '../import-options.js';
import type { SheetRow } from '../sheet-row.js';

const MAY_NEED_AN_ORDER = /(?<![\d/.-])\d{1,2}[-/. ] ?\d{1,2}[-/. ] ?\d{2}/;

interface Evidence {
  readonly orders: Set<DateOrder>;
  /** The first date that could be read either way. */
  doubt?: { readonly row: number; readonly text: string };
  /** Nobody puts the month first in 03.04.2020. */
  hasOnlyDots: boolean;
}

function weigh(evidence: Evidence, row: number, text: string): void {
  const date = MAY_NEED_AN_ORDER.test(text) ? writtenDate(text) : null;
  const shown = date && orderShownBy(date);
  if (shown === 'either') {
    evidence.doubt ??= { row, text };
    evidence.hasOnlyDots &&= date?.separator === '.';
  } else if (shown) evidence.orders.add(shown);
}

/** Works out, from the whole file, whether the day or the month comes first. */
export class DateOrders {
  private readonly read: readonly Column[];
  private readonly evidence = new Map<Column, Evidence>();

  constructor({ header, fields, days, ignored }: Layout) {
    const dated = [fields.dateOfBirth, fields.dateOfDeath, fields.measuredOn].filter(
      (one) => !!one,
    );
    this.read = [...dated, ...days];
    // A column that is not imported, such as an intake date, still shows how the file is written.
    const witnesses =
      this.read.length > 0 ? ignored.filter((one) => one.looksLike('measuredOn')) : [];
    for (const column of [...dated, ...witnesses]) {
      const { dateOrder } = column.header;
      this.evidence.set(column, { orders: new Set(dateOrder && [dateOrder]), hasOnlyDots: true });
    }

    // The dates of a header are written alike, as those of a column are.
    const across = { orders: new Set<DateOrder>(), hasOnlyDots: true };
    for (const column of days) {
      weigh(across, header?.number ?? 1, column.header.subject);
      this.evidence.set(column, across);
    }
  }

  see(row: SheetRow): void {
    for (const [column, evidence] of this.evidence) weigh(evidence, row.number, column.textIn(row));
  }

  /** A column with no doubtful date needs no order. */
  settle(given: DateOrder | undefined): Map<Column, DateOrder | undefined> {
    return new Map(this.read.map((column) => [column, given ?? this.orderOf(column)]));
  }

  private orderOf(column: Column): DateOrder | undefined {
    const own = this.evidence.get(column);
    if (!own?.doubt) return undefined;
    const witnesses = own.orders.size > 0 ? [own] : [...this.evidence.values()];
    const [order, another] = new Set(witnesses.flatMap(({ orders }) => [...orders]));
    if (order && !another) return order;
    if (!order && own.hasOnlyDots) return 'dmy';
    const reason = another ? 'the file has dates in both orders' : 'no other date settles it';
    return refuseFile(
      `"${own.doubt.text}" in row ${own.doubt.row}, column ${column.label}, may have the day or the month first, and ${reason}. Set dateOrder to dmy or mdy.`,
      'dateOrder',
    );
  }
}
