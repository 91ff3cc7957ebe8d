/** How far a quoted cell may run before its quote counts as stray. */
const LONGEST_CELL = 64 * 1024;

/** The index of the quote that closes a cell, or -1. A doubled quote is part of the text. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function isBoundary(text: string, from: number, step: 1 | -1, separator: string): boolean {
  let at = from;
  while (text[at] === ' ' && separator !== ' ') at += step;
  return [undefined, separator, '\n', '\r'].includes(text[at]);
}

/**
 * Drops each quote that opens a cell and never closes it, which would swallow the cells and rows
 * after it. `rest` is the row, if any, whose quoted cell may yet close in the text that follows.
 */
export function withoutStrayQuotes(
  text: string,
  separator: string,
  isLast: boolean,
): { whole: string; rest: string } {
  let whole = '';
  let [copied, rowStart, closedAt] = [0, 0, 0];
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!isBoundary(text, at - 1, -1, separator)) continue;
    const between = text.slice(closedAt, at);
    const lineEnd = Math.max(between.lastIndexOf('\n'), between.lastIndexOf('\r'));
    if (lineEnd >= 0) rowStart = closedAt + lineEnd + 1;

    const close = closingQuote(text, at + 1);
    if (close < 0 && !isLast && text.length - at < LONGEST_CELL) {
      whole += text.slice(copied);
      const end = whole.length - (text.length - rowStart);
      if (copied <= rowStart) return { whole: whole.slice(0, end), rest: whole.slice(end) };
      return { whole: '', rest: text };
    }
    const inside = text.slice(at, close);
    const staysInCell = !inside.includes(separator) && !/[\r\n]/.test(inside);
    if (close >= 0 && (staysInCell || isBoundary(text, close + 1, 1, separator))) at = close;
    else {
      whole += text.slice(copied, at);
      copied = at + 1;
    }
    closedAt = at;
  }
  return { whole: whole + text.slice(copied), rest: '' };
}
