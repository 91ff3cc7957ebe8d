export const IMPORT_MAX_BYTES = 50 * 1024 * 1024;
export const IMPORT_MAX_ROWS = 500_000;
export const IMPORT_MAX_COLUMNS = 1000;
export const WORKBOOK_MAX_UNPACKED_BYTES = 200 * 1024 * 1024;

/** All warnings are counted, and this many are kept. */
export const MAX_WARNINGS_KEPT = 10_000;
