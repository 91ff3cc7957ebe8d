import type { Species } from '../animals/animal-details.js';
import type { CareTopic } from '../care-notes/care-note.js';

/** A question whose answer makes a good care note. It asks, and never advises. */
export interface CarePrompt {
  readonly topic: CareTopic;
  readonly question: string;
}

function prompts(...pairs: readonly (readonly [CareTopic, string])[]): CarePrompt[] {
  return pairs.map(([topic, question]) => ({ topic, question }));
}

export const CARE_PROMPTS: Readonly<Record<Species, readonly CarePrompt[]>> = {
  dog: prompts(
    ['safety', 'How reliable is their recall, and where may they be off the lead?'],
    ['safety', 'How are they with children, strangers and other dogs?'],
    ['top-tip', 'Which words and signals do they know?'],
    ['health', 'How much walking are they used to?'],
    ['behaviour', 'How long can they be left alone?'],
    ['diet', 'What are their meals, and which treats are allowed?'],
  ),
  cat: prompts(
    ['safety', 'Do they go outdoors, and which doors and windows must stay shut?'],
    ['top-tip', 'Where do they hide, and how do you get them into a carrier?'],
    ['health', 'Which litter do they use, and what is normal for them in the tray?'],
    ['behaviour', 'Where do they like to be stroked, and where not?'],
    ['diet', 'Do they eat wet food, dry food or both, and where do they drink?'],
  ),
  rabbit: prompts(
    ['safety', 'How are they used to being picked up, if at all?'],
    ['top-tip', 'Are they bonded to a companion who goes everywhere with them?'],
    ['health', 'What do their droppings and their appetite look like on a normal day?'],
    ['behaviour', 'Where and when do they run free, and what do they chew?'],
    ['diet', 'Which hay do they eat, how much, and with which greens?'],
  ),
  rodent: prompts(
    ['safety', 'How do they try to escape, and how does the cage fasten?'],
    ['top-tip', 'Which bedding do they have, and how often is it changed?'],
    ['health', 'What do they gnaw on, and who checks their teeth?'],
    ['behaviour', 'When are they awake, and who shares their cage?'],
    ['diet', 'Which pellets and fresh food do they get, and do they hoard it?'],
  ),
  bird: prompts(
    ['safety', 'Do they fly free, and what is shut or switched off first?'],
    ['top-tip', 'How do you ask them to step up, or to go back to the cage?'],
    ['health', 'When do they moult, and how do their feathers usually look?'],
    ['behaviour', 'When do they sleep, and is the cage covered?'],
    ['diet', 'Which seed, pellets and fruit are they used to?'],
  ),
  reptile: prompts(
    ['safety', 'How are they handled, and how does the enclosure lock?'],
    ['top-tip', 'What are the basking temperature, the cool end and the humidity set to?'],
    ['health', 'When are the lamps on, and when was the UVB lamp last replaced?'],
    ['behaviour', 'How do they act before shedding, and do they slow down in winter?'],
    ['diet', 'What do they eat, live or thawed, on which days and with which supplements?'],
  ),
  other: prompts(
    ['safety', 'What must someone know before going near them?'],
    ['top-tip', 'What does their home need each day?'],
    ['health', 'How can you tell that they are unwell, and which vet knows them?'],
    ['behaviour', 'What frightens them, and what calms them?'],
    ['diet', 'What do they eat, how much and when?'],
  ),
};
