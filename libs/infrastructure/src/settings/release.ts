/** Which Petfolio is running. The composition root provides it. */
export abstract class Release {
  abstract readonly version: string;
}
