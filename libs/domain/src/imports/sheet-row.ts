export interface SheetRow {
  /** As a spreadsheet shows it: the first is 1, and empty rows count. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Split at runs of spaces, where an empty cell leaves no trace. */
  readonly isLoose?: boolean;
}

export interface ImportWarning {
  readonly row: number;
  readonly column: string | null;
  readonly value: string | null;
  readonly message: string;
}
