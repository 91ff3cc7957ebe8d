/** The parts of the documentation, in the order in which a newcomer needs them. */
export const TAGS = {
  'Sign-in': 'Start here: register, or log in.',
  Animals: 'The animals of an account.',
  Weights: 'What an animal weighs, and how that changes.',
  Care: 'Notes, conditions, vaccinations, visits and routines.',
  Medications: 'What an animal takes, and who has given it.',
  Agenda: 'What is due, across animals.',
  Files: "An animal's photo and documents.",
  Me: 'The signed-in user.',
  Accounts: 'A household, a shelter or a business: the tenant.',
  Teams: 'The members of an account, and invitations to join it.',
  Sharing: 'Handing an animal to a sitter, a vet or a new owner.',
  Sync: 'History, and the change feed for clients that work offline.',
  Spreadsheets: 'Import and export of animals and weights.',
  Privacy: 'Taking your data with you, and erasing it.',
  Operations: 'For load balancers and other services.',
} as const;

export type Tag = keyof typeof TAGS;
