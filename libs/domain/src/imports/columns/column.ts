import { cellText, saysUnknown } from '../cells/cell-text.js';
import { looksLikeDate, writtenDate, writtenTime } from '../cells/date-cell.js';
import { readSex } from '../cells/sex-cell.js';
import { readSpecies } from '../cells/species-cell.js';
import { unitNamed, writtenWeight } from '../cells/weight-cell.js';
import { readYesOrNo } from '../cells/yes-or-no-cell.js';
import type { ImportField } from '../import-options.js';
import type { SheetRow } from '../sheet-row.js';
import { Header } from './header.js';

function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}

/** "Kitten 1" is a name. */
const isSpecies = (text: string): boolean => !/ \d/.test(text) && readSpecies(text) !== null;
/** A whole number may be what a puppy is called, but 4.2 is not. */
const isMeasured = (text: string): boolean => /\D/.test(text) && writtenWeight(text) !== null;
const isAnswer = (text: string): boolean => readYesOrNo(text) !== null;
const isChipStatus = (text: string): boolean => isAnswer(text) || /scan/i.test(text);

/** A column of the file, with the values of its first rows. */
export class Column {
  readonly header: Header;
  readonly letter: string;
  /** What the report calls it. */
  readonly label: string;
  private readonly values: readonly string[];

  constructor(
    readonly index: number,
    heading: string | undefined,
    sample: readonly SheetRow[],
    label?: string,
  ) {
    this.header = new Header(cellText(heading).replace(/\s+/g, ' ').slice(0, 200));
    this.letter = letterOf(index);
    this.label = label ?? (this.header.text || this.letter);
    this.values = sample
      .map((row) => this.textIn(row))
      .filter((text) => text && !saysUnknown(text));
  }

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  get holdsWeights(): boolean {
    return this.mostly((text) => !looksLikeDate(text) && writtenWeight(text));
  }

  textIn(row: SheetRow): string {
    return cellText(row.cells[this.index]);
  }

  /** For a column whose header does not say what it is. */
  looksLike(field: 'measuredOn' | 'time' | 'unit'): boolean {
    return this.mostly({ measuredOn: looksLikeDate, time: writtenTime, unit: unitNamed }[field]);
  }

  /** How well header and values together fit a field, or undefined if they do not. */
  rankAs(field: ImportField): number | undefined {
    const rank = this.header.ranks.get(field);
    if (rank === undefined || !this.couldBe(field)) return undefined;
    // Of a code and its text side by side, the text is the one to read.
    return field === 'sex' && !this.isEmpty && !this.mostly(readSex) ? rank - 5 : rank;
  }

  /** Settles headers with several meanings: "Type", "Animal", "Time", or "Chip" over yes and no. */
  private couldBe(field: ImportField): boolean {
    const { header, values } = this;
    switch (field) {
      case 'species':
        if (header.says('species')) return true;
        return (header.says('type') && header.says('animal')) || this.mostly(isSpecies);
      case 'name':
        return header.says('name') || !(this.mostly(isSpecies) || this.mostly(isMeasured));
      case 'measuredOn':
        return this.isEmpty ? header.says('date') : values.some((text) => writtenDate(text)?.month);
      case 'time':
        return this.isEmpty || values.some(writtenTime);
      case 'weight':
        return header.says('weight') || !this.mostly(looksLikeDate);
      case 'dateOfBirthEstimated':
        return this.isEmpty || this.mostly(isAnswer);
      case 'dateOfBirth':
        return !header.says('estimated') || this.mostly(writtenDate);
      case 'microchip':
        return (
          !this.mostly(isChipStatus) || values.some((text) => /\d/.test(text) && text.length > 7)
        );
      default:
        return true;
    }
  }

  private mostly(test: (text: string) => unknown): boolean {
    return !this.isEmpty && this.values.filter(test).length * 2 >= this.values.length;
  }
}
