import type * as CsvParse from 'csv-parse/sync';
import type { Sheet } from '#application/imports/sheets';
import { likenessToTable } from '#domain/imports/columns/likeness-to-table';
import { refuseFile } from '#domain/imports/import-errors';
import type { SheetRow } from '#domain/imports/sheet-row';
import { decodeText } from './decode-text.js';
import { withoutStrayQuotes } from './stray-quotes.js';

interface Dialect {
  readonly separator: string;
  /** The runs of spaces that stand for a separator. Its group is quoted text, which is kept. */
  readonly gaps?: RegExp;
}

/** Of two that fit equally well, the earlier is taken. */
const DIALECTS: readonly Dialect[] = [
  { separator: ',' },
  { separator: ';' },
  { separator: '\t' },
  { separator: '|' },
  { separator: '\t', gaps: /("[^"]*")|[ \t]{2,}|\t/g },
  // A unit stays with its number or its header, and AM with its time.
  { separator: '\t', gaps: /("[^"]*")|[ \t]+(?![ \t(]|(?:kg|g|lbs?|oz|[ap]m)(?!\S))/gi },
  { separator: ' ' },
];
const SAMPLE_LINES = 60;

function split(
  { parse }: typeof CsvParse,
  text: string,
  { separator, gaps }: Dialect,
  isLast: boolean,
): { rows: string[][]; rest: string } {
  const separated = gaps
    ? text
        .replace(/^[ \t]+|(?<![ \t])[ \t]+$/gm, '')
        .replace(gaps, (_, quoted?: string) => quoted ?? separator)
    : text;
  const { whole, rest } = withoutStrayQuotes(separated, separator, isLast);
  const rows = parse(whole, {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: separator !== ' ' && whole.includes(' "'),
  });
  return { rows, rest };
}

/** Separated text. It is read from storage again for each pass, so none of it stays in memory. */
export class TextSheet implements Sheet {
  readonly unread = [];
  private dialect: Dialect | undefined;

  constructor(
    private readonly parts: () => AsyncIterable<Uint8Array>,
    private readonly named: readonly string[],
    private readonly csv: typeof CsvParse,
  ) {}

  async *rows(): AsyncGenerator<SheetRow[]> {
    let [number, carried] = [0, ''];
    const rowsIn = (text: string, isLast: boolean): SheetRow[] => {
      const dialect = (this.dialect ??= this.dialectOf(text));
      try {
        const { rows, rest } = split(this.csv, text, dialect, isLast);
        carried = rest;
        return rows.map((cells) => ({
          number: ++number,
          cells,
          isLoose: dialect.gaps !== undefined,
        }));
      } catch (error) {
        if (!(error instanceof this.csv.CsvError)) throw error;
        return refuseFile(
          `The quotes near row ${number + Number(error.records) + 1} do not pair up.`,
        );
      }
    };
    for await (const text of decodeText(this.parts())) {
      // A short file comes as its whole lines and then its last, and both show how it is separated.
      if (!this.dialect && carried === '') carried = text;
      else yield rowsIn(carried + text, false);
    }
    yield rowsIn(carried, true);
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  private dialectOf(text: string): Dialect {
    const head = text
      .split(/\r\n|\n|\r/)
      .filter((line) => /[^\s,;]/.test(line))
      .slice(0, SAMPLE_LINES)
      .join('\n');
    const scores = DIALECTS.map((dialect) => {
      try {
        const rows = split(this.csv, head, dialect, true).rows.map((cells, n) => ({
          number: n + 1,
          cells,
          isLoose: dialect.gaps !== undefined,
        }));
        // Spaces also stand inside cells, so they must fit clearly better.
        return (
          likenessToTable(rows, this.named) - (dialect.gaps || dialect.separator === ' ' ? 0.4 : 0)
        );
      } catch (error) {
        if (error instanceof this.csv.CsvError) return -1;
        throw error;
      }
    });
    return DIALECTS[scores.indexOf(Math.max(...scores))] ?? { separator: ',' };
  }
}
