import { bySpelling, wordsOf } from './spellings.js';

const ANSWERS = bySpelling({
  yes: 'yes, y, true, t, 1, 1.0, x, ja, j, wahr',
  no: 'no, n, false, f, 0, 0.0, nein, falsch, not, nicht',
});

export function readYesOrNo(cell: string): boolean | null {
  const answer = /^[✓✔]/.test(cell) ? 'yes' : ANSWERS.get(wordsOf(cell).join(' '));
  return answer === undefined || cell.startsWith('-') ? null : answer === 'yes';
}
