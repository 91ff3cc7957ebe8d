export abstract class ExpiredRows {
  /** Deletes one batch of each kind that is past keeping, and gives the number deleted. */
  abstract deleteSome(now: Date): Promise<number>;
}
