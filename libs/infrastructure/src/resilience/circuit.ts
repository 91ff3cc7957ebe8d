import type { Logger } from '#application/logging/logger';

const PAUSES = { initialDelay: 100, maxDelay: 1000 };

function describe(cause: unknown): string {
  const { message, code } = cause as NodeJS.ErrnoException;
  // A refused connection to a name with several addresses has a code and no message.
  return message === '' ? String(code) : message;
}

/**
 * A circuit breaker for a server that is used all the time. While it is closed it costs one
 * comparison. While it is open the trial calls are its own, so no request waits for one.
 */
export class Circuit {
  private openedAt: number | null = null;
  private isStopped = false;
  private latestTrial: Promise<unknown> | undefined;

  /** `trial` must have a time-out, and resolves once the server can be used again. */
  constructor(
    private readonly dependency: string,
    private readonly logger: Logger,
    private readonly trial: () => Promise<unknown>,
    private readonly pauses = PAUSES,
  ) {}

  get isOpen(): boolean {
    return this.openedAt !== null;
  }

  /** An outage is logged once, however many calls report it. */
  open(cause: unknown): void {
    if (this.isOpen || this.isStopped) return;
    const { dependency } = this;
    this.openedAt = Date.now();
    this.logger.error({ dependency, cause: describe(cause) }, 'A dependency is down');
    void this.recover(this.openedAt);
  }

  /** Ends the trials, and waits for one that is under way: it may yet open a connection. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.latestTrial?.catch(() => undefined);
  }

  private async recover(openedAt: number): Promise<void> {
    const { ExponentialBackoff, handleAll, retry } = await import('cockatiel');
    await retry(handleAll, { backoff: new ExponentialBackoff(this.pauses) })
      .dangerouslyUnref()
      .execute(() => (this.isStopped ? undefined : (this.latestTrial = this.trial())));
    if (this.isStopped) return;

    this.openedAt = null;
    const line = { dependency: this.dependency, downForMs: Date.now() - openedAt };
    this.logger.info(line, 'A dependency is back');
  }
}
