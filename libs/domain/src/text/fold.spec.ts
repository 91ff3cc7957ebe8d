import { fold, FOLDED_MAX_LENGTH } from './fold.js';

describe('fold', () => {
  it.each([
    ['ZOË', 'zoe'],
    ['Zoe\u0308', 'zoe'],
    ['Straße', 'strasse'],
    ['Æsa Œil Đino Kıtır', 'aesa oeil dino kitir'],
    ['Bjørn Łukasz', 'bjorn lukasz'],
    ['ΑΡΓΟΣ', 'αργοσ'],
    ['  Mr \t\n Tom ', 'mr tom'],
    ['🐈 100%', '🐈 100%'],
  ])('turns %j into %j', (text, folded) => {
    expect(fold(text)).toBe(folded);
  });

  it('fits its column when letters expand, without cutting one in half', () => {
    const folded = fold('ß🐈'.repeat(60));

    expect([...folded]).toHaveLength(FOLDED_MAX_LENGTH);
    expect(folded.isWellFormed()).toBe(true);
  });

  it('cuts plain text too', () => {
    expect(fold('a'.repeat(FOLDED_MAX_LENGTH + 1))).toHaveLength(FOLDED_MAX_LENGTH);
  });
});
