import type { CareSheet } from './care-sheet.js';

export abstract class CareSheetRenderer {
  /** One HTML page that needs nothing else, and in which users' text stays text. */
  abstract render(sheet: CareSheet): Promise<string>;
}
