import type { Species } from '../../animals/animal-details.js';
import { bySpelling, wordsOf } from './spellings.js';

/** Words that say no more than the species does. */
const SPECIES_WORDS = bySpelling<Species>({
  dog: 'dog, puppy, puppies, pup, canine, k9, hund, hündin, welpe, hundewelpe, rüde, chien, perro',
  cat: 'cat, kitten, kitty, feline, katze, kater, kätzchen, kätzin, hauskatze, katzenwelpe, chat, gato',
  rabbit: 'rabbit, bunny, bunnies, kaninchen, zwergkaninchen, hase',
  rodent: 'rodent, nager, nagetier',
  bird: 'bird, avian, vogel',
  reptile: 'reptile, reptil, reptilien',
  other: 'other, others, misc, andere, anderes, sonstige, sonstiges',
});

/** Words for a kind within a species, which is kept as the detail. */
const KIND_WORDS = bySpelling<Species>({
  dog: 'rat terrier, fox terrier',
  rabbit: 'lop, lionhead, flemish giant, netherland dwarf, widder',
  rodent: `guinea pig, guineapig, cavy, hamster, gerbil, rat, mouse, mice, chinchilla, degu, squirrel,
    chipmunk, prairie dog, meerschweinchen, ratte, maus, rennmaus, farbmaus, farbratte, goldhamster,
    zwerghamster, eichhörnchen`,
  bird: `parrot, parakeet, budgie, budgerigar, cockatiel, cockatoo, canary, finch, lovebird, macaw,
    conure, pigeon, dove, chicken, chick, hen, rooster, duck, goose, geese, turkey, quail, peafowl,
    peacock, fowl, poultry, owl, hawk, papagei, sittich, wellensittich, nymphensittich, kanarienvogel,
    taube, huhn, hühner, hahn, henne, ente, gans, wachtel, geflügel`,
  reptile: `tortoise, turtle, terrapin, lizard, gecko, iguana, chameleon, bearded dragon, snake,
    rat snake, python, boa, schildkröte, landschildkröte, wasserschildkröte, echse, eidechse, bartagame, leguan,
    schlange, kornnatter`,
  other: `ferret, hedgehog, horse, pony, equine, donkey, goat, sheep, pig, cow, cattle, llama, alpaca,
    fish, goldfish, koi, frog, toad, axolotl, amphibian, spider, tarantula, bat, fox, raccoon, skunk,
    opossum, deer, sugar glider, livestock, wildlife, farm, barnyard, exotic, small animal, mammal,
    furry, frettchen, igel, pferd, esel, ziege, schaf, schwein, minischwein, kuh, rind, fisch, frosch,
    kleintier, wildtier, nutztier`,
});

export interface Kind {
  readonly species: Species;
  readonly speciesDetail?: string;
}

function lookUp(words: ReadonlyMap<string, Species>, phrase: string): Species | undefined {
  return words.get(phrase) ?? words.get(phrase.replace(/(?:s|n|e)$/, ''));
}

/** Null when no word in it is known, or when its words name two species. */
export function readSpecies(cell: string): Kind | null {
  const words = wordsOf(cell);
  const plain = lookUp(SPECIES_WORDS, words.join(' '));
  if (plain) return { species: plain };

  // Pairs come first: a guinea pig is no pig, and a prairie dog no dog.
  const pairs = words.slice(1).map((word, n) => `${words[n] ?? ''} ${word}`);
  const paired = pairs.map((pair) => lookUp(KIND_WORDS, pair)).find(Boolean);
  if (paired) return { species: paired, speciesDetail: cell };

  const named = words.flatMap((word) => lookUp(SPECIES_WORDS, word) ?? []);
  const kinds = words.flatMap((word) => lookUp(KIND_WORDS, word) ?? []);
  const [species, another] = new Set([...named.filter((one) => one !== 'other'), ...kinds]);
  if (!species || another) return null;
  return kinds.length > 0 ? { species, speciesDetail: cell } : { species };
}

/** Shelters file everything but cats and dogs as "other", and put its kind under the breed. */
export function kindInBreed(breed: string): Kind | null {
  const kind = readSpecies(breed);
  return kind?.species === 'dog' || kind?.species === 'cat' ? null : kind;
}
