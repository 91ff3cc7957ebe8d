import type { ConfirmChannel, ChannelModel, Options } from 'amqplib';
import { within } from '../resilience/deadline.js';

const CONNECT_MS = 3000;
const CONFIRM_MS = 5000;
const CLOSE_MS = 500;
const HEARTBEAT_SECONDS = 5;

/** One connection to RabbitMQ and its confirming channel. Once it has failed, it is replaced. */
export class AmqpLink {
  /** The broker takes no messages for now, as when it is short of memory or disk. */
  isBlocked = false;

  private constructor(
    private readonly connection: ChannelModel,
    private readonly channel: ConfirmChannel,
    private readonly socket: AbortController,
  ) {
    connection.on('blocked', () => (this.isBlocked = true));
    connection.on('unblocked', () => (this.isBlocked = false));
  }

  /** `onLost` hears of a link that fails after it has opened. */
  static async open(
    url: URL,
    exchange: string,
    onLost: (link: AmqpLink, cause: Error) => void,
  ): Promise<AmqpLink> {
    const { connect } = await import('amqplib');
    const address = new URL(url);
    // Heartbeats find a stalled broker while nothing is being published.
    if (!url.searchParams.has('heartbeat')) {
      address.searchParams.set('heartbeat', String(HEARTBEAT_SECONDS));
    }
    const socket = new AbortController();
    let link: AmqpLink | undefined;
    const lost = (cause = new Error('The broker closed the connection.')): void => {
      if (link) onLost(link, cause);
    };

    async function establish(): Promise<AmqpLink> {
      const options = { noDelay: true, signal: socket.signal };
      const connection = await connect(address.href, options);
      connection.on('error', lost).on('close', lost);
      const channel = await connection.createConfirmChannel();
      channel.on('error', lost);
      await channel.assertExchange(exchange, 'topic', { durable: true });
      return new AmqpLink(connection, channel, socket);
    }

    try {
      return (link = await within(CONNECT_MS, establish()));
    } catch (error) {
      socket.abort();
      throw error;
    }
  }

  publish(exchange: string, key: string, body: Buffer, options: Options.Publish): Promise<void> {
    const confirmed = new Promise<void>((resolve, reject) => {
      this.channel.publish(exchange, key, body, options, (error: Error | null) => {
        if (error) reject(error);
        else resolve();
      });
    });
    return within(CONFIRM_MS, confirmed);
  }

  async close(): Promise<void> {
    // The farewell is a courtesy, which a broken link cannot pay.
    await within(CLOSE_MS, this.connection.close()).catch(() => undefined);
    this.socket.abort();
  }
}
