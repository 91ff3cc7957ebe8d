export class TimedOut extends Error {
  override readonly name = 'TimedOut';
}

/** Stops waiting after `ms`. Ending the work itself, by closing its socket, is left to the caller. */
export function within<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new TimedOut(`No answer within ${ms} ms.`));
    // Timers run before sockets are read, so a busy process would miss an answer that has come.
    const timer = setTimeout(() => setImmediate(giveUp), ms);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
