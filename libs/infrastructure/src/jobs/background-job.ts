/** Work that a timer starts. Any provider that extends this is found and run, as the system. */
export abstract class BackgroundJob {
  private interruptPause: (() => void) | undefined;
  private isWoken = false;

  abstract readonly intervalMs: number;

  /** Does one bounded piece of work. True means that more is waiting, so there is no pause. */
  abstract run(): Promise<boolean>;

  /** Called after the last run, for a job whose work outlasts `run`. */
  finish(): Promise<void> {
    return Promise.resolve();
  }

  /** Cuts the present or the next pause short, because there is work. */
  wake(): void {
    this.isWoken = true;
    this.interruptPause?.();
  }

  async pause(): Promise<void> {
    if (!this.isWoken) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, this.intervalMs);
        this.interruptPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    this.isWoken = false;
  }
}
