/** What every record of an animal has. A record is its own aggregate, so it is written alone. */
export interface RecordState {
  id: string;
  accountId: string;
  animalId: string;
}
