import type { DestinationStream } from 'pino';

/** Under load, one turn of the event loop finishes many requests. Their lines share one write. */
export function oncePerTurn(output: DestinationStream): DestinationStream {
  let pending = '';
  function flush(): void {
    const lines = pending;
    pending = '';
    if (lines !== '') output.write(lines);
  }
  process.on('exit', flush);

  return {
    write(line) {
      if (pending === '') setImmediate(flush);
      pending += line;
    },
  };
}
