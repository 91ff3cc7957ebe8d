export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Prints a figure beside its target. A miss fails the run. */
export function judge(name, figure, { atLeast = -Infinity, atMost = Infinity }) {
  const isMet = figure >= atLeast && figure <= atMost;
  const target =
    atMost === Infinity ? `at least ${Number(atLeast.toFixed(3))}` : `at most ${atMost}`;
  console.log(`${name}: ${figure.toFixed(2)} (${target}: ${isMet ? 'met' : 'MISSED'})`);
  if (!isMet) process.exitCode = 1;
}
