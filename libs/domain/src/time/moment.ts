/** A date and a time of day as `YYYY-MM-DDTHH:mm`, which sorts. No time is the start of the day. */
export function momentOf({ date, time }: { date: string; time?: string | null }): string {
  return `${date}T${time ?? '00:00'}`;
}
