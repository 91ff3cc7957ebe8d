export type LogFields = Readonly<Record<string, unknown>>;

/** Log names, ids and outcomes. Never a payload, and never a secret. */
export abstract class Logger {
  abstract debug(fields: LogFields, message: string): void;
  abstract info(fields: LogFields, message: string): void;
  abstract warn(fields: LogFields, message: string): void;
  abstract error(fields: LogFields, message: string): void;
}
