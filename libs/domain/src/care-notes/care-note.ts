import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import { checked, oneOf, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { Note } from '../text/free-text.js';

/** In the order in which someone who takes over should read them. */
export const CARE_TOPICS = ['safety', 'top-tip', 'health', 'behaviour', 'diet', 'other'] as const;
export type CareTopic = (typeof CARE_TOPICS)[number];

export interface CareNoteDetails {
  topic: CareTopic;
  text: string;
}

export type CareNoteState = RecordState & CareNoteDetails;

const RULES: Rules<CareNoteDetails> = { topic: oneOf(CARE_TOPICS), text: Note };

export class CareNote extends Entity<CareNoteState> {
  static add(id: string, animal: Animal, details: CareNoteDetails): CareNote {
    return new CareNote({ id, ...animal.keys, ...checked(RULES, details) });
  }

  change(changes: Partial<CareNoteDetails>): void {
    this.apply(checked(RULES, changes));
  }
}
