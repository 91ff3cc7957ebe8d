/** Who offers which animal, for the mail. It holds no email address. */
export interface Introduction {
  readonly senderName: string;
  readonly animalName: string;
  readonly timeZone: string;
}

export abstract class IntroductionReadModel {
  /** For the animal in scope. */
  abstract by(userId: string): Promise<Introduction | null>;
}
